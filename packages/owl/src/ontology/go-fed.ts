// go-fed's ontologies look like JSON-LD but are not: `id` and `type` are undefined, a term's id may be a page of
// documentation, and terms refer to each other by `name`. This respells one as standard OWL.
import type { Engine, Json, JsonObject } from "@quadrille/core";
import { isObject } from "@quadrille/core/internal";
import { OWL, RDF, RDFS, XSD } from "@quadrille/rdf/internal";
import type { Quad } from "@rdfjs/types";
import { withDelimiter } from "../namespaces.js";

const listOf = (json: Json | undefined): Json[] => (json == null ? [] : [json].flat());

/** The entries of a document's inline contexts. */
export const contextEntries = (document: JsonObject): [string, Json][] =>
  listOf(document["@context"]).flatMap((context) => (isObject(context) ? Object.entries(context) : []));

type GoFedOntology = JsonObject & { id: string };

export const isGoFed = (json: unknown): json is GoFedOntology =>
  isObject(json) &&
  json.type === "owl:Ontology" &&
  typeof json.id === "string" &&
  (json.members ?? json.sections) !== undefined;

/** The datatypes that go-fed names by their RFC. */
const RFC_DATATYPES = new Map([
  ["rfc:bcp47", `${XSD}language`],
  ["rfc:rfc2045", `${XSD}string`],
  ["rfc:rfc5988", `${XSD}string`],
]);

interface GoFedOptions {
  readonly base?: string;
  /** Whether a term's IRI is the `id` that it states. Otherwise it is the ontology's IRI and the term's name. */
  readonly keepIds?: boolean;
}

function asOwl(ontology: GoFedOntology, { keepIds }: GoFedOptions): JsonObject[] {
  const sections = isObject(ontology.sections) ? Object.values(ontology.sections) : listOf(ontology.sections);
  const members = [ontology, ...sections]
    .filter(isObject)
    .flatMap((section) => listOf(section.members))
    .filter(isObject);
  const idsByName = new Map(keepIds ? members.map(({ name, id }) => [name, id]) : []);
  const prefixes = new Map<string, Json>([
    ["owl", OWL],
    ["rdf", RDF],
    ["xsd", XSD],
    ...contextEntries(ontology),
  ]);
  const iriOf = (name: string): string => {
    const id = idsByName.get(name);
    if (typeof id === "string") return id;
    const colon = name.indexOf(":");
    if (colon < 0) return withDelimiter(ontology.id) + name;
    const namespace = prefixes.get(name.slice(0, colon));
    const iri = typeof namespace === "string" ? withDelimiter(namespace) + name.slice(colon + 1) : name;
    return RFC_DATATYPES.get(name) ?? iri;
  };
  const references = (json: Json | undefined): JsonObject[] =>
    listOf(json).flatMap((member): JsonObject[] => {
      if (isObject(member) && member.unionOf !== undefined)
        return [{ [`${OWL}unionOf`]: { "@list": references(member.unionOf) } }];
      const name = isObject(member) ? (member.name ?? member.id) : member;
      return typeof name === "string" ? [{ "@id": iriOf(name) }] : [];
    });
  const textOf = (json: Json | undefined): Json => (typeof json === "string" ? json : null);

  const terms = members.flatMap((member) => {
    const [term] = references(member.name ?? member.id);
    if (!term) return [];
    const restriction = {
      "@type": `${OWL}Restriction`,
      [`${OWL}onProperty`]: term,
      [`${OWL}maxCardinality`]: 0,
    };
    const definition = {
      ...term,
      "@type": references(member.type).map((type) => type["@id"] as string),
      [`${RDFS}label`]: textOf(member.name),
      [`${RDFS}comment`]: textOf(member.notes),
      [`${RDFS}subClassOf`]: references(member.subClassOf),
      [`${OWL}disjointWith`]: references(member.disjointWith),
      [`${RDFS}subPropertyOf`]: references(member.subPropertyOf),
      [`${RDFS}domain`]: references(member.domain),
      [`${RDFS}range`]: references(member.range),
    };
    const exceptions = references(member["@wtf_without_property"]);
    return [definition, ...exceptions.map((type) => ({ ...type, [`${RDFS}subClassOf`]: restriction }))];
  });
  const header = { "@id": ontology.id, "@type": `${OWL}Ontology`, [`${RDFS}label`]: textOf(ontology.name) };
  return [{ ...header, [`${RDFS}comment`]: textOf(ontology.notes) }, ...terms];
}

/** The statements that an ontology in go-fed's dialect means. */
export function goFedQuads(engine: Engine, ontology: GoFedOntology, options: GoFedOptions): Quad[] {
  // Reading checks the limits, so that respelling cannot run out of stack.
  engine.read({ "@context": { ontology: null }, ontology });
  return engine.toRdf(asOwl(ontology, options), { base: options.base });
}
