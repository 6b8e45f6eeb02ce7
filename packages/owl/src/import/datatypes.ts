import { type Datatype, defineDatatype, text, xsd } from "@quadrille/core";
import { OWL, RDF, RDFS, XSD } from "@quadrille/rdf/internal";
import type { Term } from "@rdfjs/types";
import { CORE_DATATYPES } from "../core-datatypes.js";
import { QUADRILLE, schema } from "../namespaces.js";
import type { TermIndex } from "./term-index.js";

const entries = (datatype: Datatype, iris: readonly string[]) => iris.map((iri) => [iri, datatype] as const);
const inXsd = (names: string): string[] => names.split(" ").map((name) => XSD + name);

const SYNONYMS = new Map([
  ...entries(xsd.anyURI, [`${OWL}Thing`, `${RDFS}Class`, `${OWL}Class`, `${RDF}Property`]),
  ...entries(text, [`${RDF}PlainLiteral`]),
]);

const bySchemaName = (names: string, ...datatypes: Datatype[]) =>
  schema(...names.split(" ")).map((iri) => [iri, datatypes] as const);

/** The classes of schema.org whose values are literals. Its dates are those of ISO 8601, which may lack the day or month. */
const SCHEMA_DATATYPES = new Map([
  ...bySchemaName("Text Quantity Distance Energy Mass", text),
  ...bySchemaName("URL CssSelectorType XPathType", xsd.string),
  ...bySchemaName("Boolean", xsd.boolean),
  ...bySchemaName("Integer", xsd.integer),
  ...bySchemaName("Number Float", xsd.double),
  ...bySchemaName("Date", xsd.date, xsd.gYearMonth, xsd.gYear),
  ...bySchemaName("DateTime", xsd.dateTime),
  ...bySchemaName("Time", xsd.time),
  ...bySchemaName("Duration", xsd.duration),
]);

/** The datatypes that a class of schema.org stands for. */
export const schemaDatatypes = (iri: string | undefined): readonly Datatype[] | undefined =>
  SCHEMA_DATATYPES.get(iri ?? "");

/** Datatypes that XML Schema derives from one of core's. */
const WIDER = new Map([
  ...entries(xsd.integer, inXsd("long int short byte negativeInteger nonPositiveInteger")),
  ...entries(
    xsd.nonNegativeInteger,
    inXsd("positiveInteger unsignedLong unsignedInt unsignedShort unsignedByte"),
  ),
  ...entries(xsd.string, inXsd("normalizedString token Name NCName NMTOKEN")),
  ...entries(xsd.dateTime, inXsd("dateTimeStamp")),
  ...entries(xsd.duration, inXsd("dayTimeDuration yearMonthDuration")),
]);

const asWritten = (value: unknown) =>
  typeof value === "string" || typeof value === "number" || typeof value === "boolean" ? value : undefined;

/** The datatypes that an ontology's ranges stand for. */
export class Datatypes {
  private readonly byIri: Map<string, Datatype>;

  constructor(private readonly index: TermIndex) {
    const inUse = index.engine.vocabularies
      .flatMap(({ properties }) => properties.flatMap(({ range }) => range))
      .filter((member) => member.kind === "datatype");
    const given = [...inUse, ...(index.options.datatypes ?? [])];
    this.byIri = new Map([
      ...SYNONYMS,
      ...CORE_DATATYPES,
      ...given.map((type) => [type.value, type] as const),
    ]);
  }

  /** The datatype for a member of a property's range, or nothing where that is a class. */
  find(member: Term, property: string): Datatype | undefined {
    const { index } = this;
    const { statements } = index;
    const iri = index.iriOf(member);
    const exact = iri && this.byIri.get(iri);
    if (exact) return exact;
    const wider = (iri && WIDER.get(iri)) || this.baseOf(member);
    if (wider) {
      const written = iri ? index.show(iri) : "a restricted datatype";
      index.report(
        "approximated",
        property,
        `takes ${written}, which is read as any ${index.show(wider.value)}`,
        "info",
      );
      return wider;
    }
    if (!iri || index.find("type", iri)) return undefined;
    const isDatatype =
      iri.startsWith(XSD) ||
      [`${RDF}HTML`, `${RDF}XMLLiteral`].includes(iri) ||
      statements.isA(iri, `${RDFS}Datatype`) ||
      statements.isA(property, `${OWL}DatatypeProperty`) ||
      index.source.isContext;
    return isDatatype ? this.unchecked(iri) : undefined;
  }

  /** A datatype that is read as a wider one, under its own IRI, so that what is written still names it. */
  narrower(iri: string): Datatype | undefined {
    const wider = this.byIri.has(iri) ? undefined : WIDER.get(iri);
    if (!wider || wider.plain) return undefined;
    return defineDatatype({ iri, expected: wider.expected, parse: wider.parse, format: wider.format });
  }

  /** The datatype that a restriction or an enumeration narrows. */
  private baseOf(member: Term): Datatype | undefined {
    const { statements } = this.index;
    const definition = statements.get(member, `${OWL}equivalentClass`) ?? member;
    const [choice] = statements.members(definition, `${OWL}oneOf`);
    const base =
      choice?.termType === "Literal" ? choice.datatype : statements.get(definition, `${OWL}onDatatype`);
    return base && (this.byIri.get(base.value) ?? WIDER.get(base.value));
  }

  private unchecked(iri: string): Datatype {
    const { index } = this;
    const plain = index.statements.isTrue(iri, `${QUADRILLE}plain`);
    const datatype = defineDatatype({
      iri,
      expected: "a literal",
      parse: asWritten,
      format: asWritten,
      plain,
    });
    this.byIri.set(iri, datatype);
    index.report(
      "unknown-datatype",
      iri,
      "is no known datatype, so its literals are given as written, unchecked",
    );
    return datatype;
  }
}
