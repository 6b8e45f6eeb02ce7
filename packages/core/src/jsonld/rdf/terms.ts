// The RDF/JS data model: https://rdf.js.org/data-model-spec/
import type * as RDF from "@rdfjs/types";

export const LANG_STRING = "http://www.w3.org/1999/02/22-rdf-syntax-ns#langString";
export const XSD = "http://www.w3.org/2001/XMLSchema#";
export const RDF_NS = "http://www.w3.org/1999/02/22-rdf-syntax-ns#";

export class Term<Type extends string> {
  declare readonly termType: Type;
  declare readonly value: string;

  constructor(termType: Type, value: string) {
    this.termType = termType;
    this.value = value;
  }

  equals(other: RDF.Term | null | undefined): boolean {
    return other?.termType === this.termType && other.value === this.value;
  }
}

export const namedNode = (iri: string): RDF.NamedNode => new Term("NamedNode", iri);

export const rdfTerm = (name: string): RDF.NamedNode => namedNode(RDF_NS + name);
export const xsdTerm = (name: string): RDF.NamedNode => namedNode(XSD + name);

export const DEFAULT_GRAPH = /* @__PURE__ */ new Term("DefaultGraph", "") as RDF.DefaultGraph;

export class Literal implements RDF.Literal {
  declare readonly termType: "Literal";
  declare readonly value: string;
  declare readonly language: string;
  declare readonly datatype: RDF.NamedNode;

  constructor(value: string, language: string, datatype: RDF.NamedNode) {
    this.termType = "Literal";
    this.value = value;
    this.language = language;
    this.datatype = datatype;
  }

  equals(other: RDF.Term | null | undefined): boolean {
    return (
      other?.termType === "Literal" &&
      other.value === this.value &&
      other.language === this.language &&
      !other.direction &&
      other.datatype.value === this.datatype.value
    );
  }
}

export class Quad implements RDF.Quad {
  declare readonly termType: "Quad";
  declare readonly value: "";
  declare readonly subject: RDF.Quad_Subject;
  declare readonly predicate: RDF.Quad_Predicate;
  declare readonly object: RDF.Quad_Object;
  declare readonly graph: RDF.Quad_Graph;

  constructor(
    subject: RDF.Quad_Subject,
    predicate: RDF.Quad_Predicate,
    object: RDF.Quad_Object,
    graph: RDF.Quad_Graph,
  ) {
    this.termType = "Quad";
    this.value = "";
    this.subject = subject;
    this.predicate = predicate;
    this.object = object;
    this.graph = graph;
  }

  equals(other: RDF.Term | null | undefined): boolean {
    return (
      other?.termType === "Quad" &&
      this.subject.equals(other.subject) &&
      this.predicate.equals(other.predicate) &&
      this.object.equals(other.object) &&
      this.graph.equals(other.graph)
    );
  }
}
