// Spells terms as a document would.
import type { Engine } from "@quadrille/core";
import { type ActiveContext, InverseContext, NodeObject, quote } from "@quadrille/core/internal";
import type { Statements } from "@quadrille/owl/internal";
import { namespaceOf, RDF, RDF_TYPE, XSD } from "@quadrille/rdf/internal";
import type { Term } from "@rdfjs/types";
import { canonicalIri } from "./hierarchy.js";
import { SH } from "./shacl.js";
import type { Site } from "./sites.js";

/** Stands in for a base where a document has none, since RDF has no statement about a relative id. */
export const NO_BASE = "https://no-base.invalid/";

const PATH_SIGNS = { inversePath: "^", zeroOrMorePath: "*", oneOrMorePath: "+", zeroOrOnePath: "?" };

const inverses = new WeakMap<ActiveContext, InverseContext>();

function inverseOf(context: ActiveContext): InverseContext {
  const inverse = inverses.get(context) ?? new InverseContext(context);
  inverses.set(context, inverse);
  return inverse;
}

export class Spelling {
  constructor(
    private readonly engine: Engine,
    private readonly shapes: Statements,
    private readonly site: Site,
  ) {}

  /** A type, a property or a datatype. */
  term(iri: string, context = this.site.node?.scope): string {
    if (iri.startsWith(XSD)) return `xsd:${iri.slice(XSD.length)}`;
    if (!context) return iri;
    if (iri === RDF_TYPE) return inverseOf(context).termsFor("@type")?.[0] ?? "@type";
    const name = iri.slice(namespaceOf(iri).length);
    if (canonicalIri(this.engine, context.expandTerm(name) ?? "") === iri) return name;
    const inverse = inverseOf(context);
    return inverse.termsFor(iri)?.[0] ?? inverse.prefixed(iri, true) ?? iri.replace(`${RDF}`, "rdf:");
  }

  /** A path in SPARQL's notation. A property that the node has is spelled as it is there. */
  path(path: Term): string {
    const { shapes } = this;
    const { entry } = this.site.written ?? {};
    if (path.termType === "NamedNode")
      return entry?.key.iri === path.value && !entry.isReverse ? entry.step : this.term(path.value);
    const part = (term: Term): string =>
      term.termType === "NamedNode" ? this.path(term) : `(${this.path(term)})`;
    for (const [name, sign] of Object.entries(PATH_SIGNS)) {
      const inner = shapes.get(path, SH + name);
      if (inner) return sign === "^" ? sign + part(inner) : part(inner) + sign;
    }
    const alternatives = shapes.members(path, `${SH}alternativePath`);
    if (alternatives.length > 0) return alternatives.map(part).join("|");
    return [shapes.get(path, `${RDF}first`) as Term, ...shapes.members(path, `${RDF}rest`)]
      .map(part)
      .join("/");
  }

  /** A value that the shapes name, as it would be written in place of the one at fault. */
  value({ termType, value }: Term): string {
    if (termType === "BlankNode") return "a node with no id";
    if (termType !== "NamedNode") return quote(value);
    const { written } = this.site;
    const scope = written?.item instanceof NodeObject ? written.item.scope : undefined;
    const isTerm = written && (!written.entry || written.entry.key.definition.type === "@vocab");
    return quote(isTerm ? this.term(value, scope) : value.replace(NO_BASE, ""));
  }

  /** The value at fault, as it is written. */
  written(term: Term): string {
    const { item, object } = this.site.written ?? {};
    if (!item || !object?.equals(term)) return this.value(term);
    if ("value" in item) return quote(item.value);
    if ("items" in item) return "a list";
    return typeof item.source === "string" ? quote(item.source) : this.value(term);
  }
}
