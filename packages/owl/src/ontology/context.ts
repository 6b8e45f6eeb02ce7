// Respells a JSON-LD context as the ontology that it implies. A context has no hierarchy, and forbids nothing.
import type { Engine, Json, ReadOptions } from "@quadrille/core";
import {
  addTo,
  asArray,
  ContextProcessor,
  endsInDelimiter,
  environmentOf,
  GRAPH,
  isAbsoluteIri,
  isObject,
  LANGUAGE,
  LIST,
  SET,
  type TermDefinition,
  TOP,
} from "@quadrille/core/internal";
import { OWL, RDF, RDF_TYPE, RDFS } from "@quadrille/rdf/internal";
import type { Term } from "@rdfjs/types";
import { localName, QUADRILLE } from "../namespaces.js";
import { RANGE_INCLUDES } from "./predicates.js";
import { type ParsedOntology, Statements, type Triple } from "./statements.js";

type NamedDefinition = readonly [name: string, definition: TermDefinition];

const CONTAINERS = [
  [LIST, "@list"],
  [GRAPH, "@graph"],
  [SET, "@set"],
] as const;

const named = (value: string) => ({ termType: "NamedNode", value }) as Term;
const literal = (value: string) => ({ termType: "Literal", value, language: "" }) as Term;

/** The definitions of a context, and then those of its scoped contexts. */
function definitionsIn(context: Json, engine: Engine, { base, contexts }: ReadOptions): NamedDefinition[] {
  const processor = new ContextProcessor(environmentOf(engine), base ?? null, contexts);
  const top = processor.embed(processor.cache.initial, context, TOP);
  const found = [...top.allTerms()].map(([name, definition]) => ({ name, definition, active: top }));
  // A remote context may be scoped to one of its own terms.
  const seen = new Set<string>();
  for (const { definition, active: outer } of found) {
    const key = JSON.stringify(definition.context);
    if (key === undefined || seen.has(key)) continue;
    seen.add(key);
    const active = processor.scope(outer, definition, "property", TOP);
    const names = asArray(definition.context).flatMap((entry) =>
      isObject(entry) ? Object.keys(entry) : entry ? [...active.allTerms().keys()] : [],
    );
    for (const name of names) {
      const inner = active.term(name);
      if (inner) found.push({ name, definition: inner, active });
    }
  }
  return found.map(({ name, definition }) => [name, definition]);
}

function rangeOf({ type, container }: TermDefinition): string[] {
  if (container & LANGUAGE) return [`${RDF}langString`];
  if (type === "@id" || type === "@vocab") return [`${OWL}Thing`];
  return type === "@json" ? [`${RDF}JSON`] : type && isAbsoluteIri(type) ? [type] : [];
}

/** What the keys that stand for one IRI say of it. The key that is its local name comes first. */
function describe(iri: string, keys: readonly NamedDefinition[]): [predicate: string, object: Term][] {
  const forward = keys.filter(([key, { isReverse }]) => !isReverse && !key.includes(":"));
  const [name, definition] =
    forward.find(([key]) => key === localName(iri)) ??
    forward.find(([, { container }]) => !(container & LANGUAGE)) ??
    forward[0] ??
    ([localName(iri), keys[0]?.[1]] as NamedDefinition);
  // Another key with another container holds the values in another shape, and so is no plain alias.
  const aliases = forward.filter(
    ([key, { container }]) => key !== name && container === definition.container,
  );
  const says = (annotation: string, ...values: (string | undefined)[]) =>
    values.flatMap((value): [string, Term][] => (value ? [[QUADRILLE + annotation, literal(value)]] : []));
  const names = [...says("name", name), ...says("alias", ...new Set(aliases.map(([key]) => key)))];
  if (/^[\d_]*\p{Lu}/u.test(name.replace(/^[a-z]+_/, "")) && !definition.container && !definition.isReverse) {
    if (!definition.type) return [[RDF_TYPE, named(`${RDFS}Class`)], ...names];
    if (definition.type === "@id") return [[RDF_TYPE, named(`${OWL}NamedIndividual`)], ...names];
  }
  const range = new Set(keys.flatMap(([, each]) => (each.isReverse ? [] : rangeOf(each))));
  return [
    [RDF_TYPE, named(`${RDF}Property`)],
    ...names,
    ...[...range].map((member): [string, Term] => [RANGE_INCLUDES[0] as string, named(member)]),
    ...says("advisory", "true"),
    ...says("coerce", definition.type === "@vocab" ? "@vocab" : undefined),
    ...says("container", CONTAINERS.find(([bit]) => definition.container & bit)?.[1]),
  ];
}

export function fromContext(context: Json, engine: Engine, options: ReadOptions): ParsedOntology {
  const prefixes = new Map<string, string>();
  const keysByIri = new Map<string, NamedDefinition[]>();
  for (const [name, definition] of definitionsIn(context, engine, options)) {
    const { iri, isPrefix } = definition;
    if (iri === null || !isAbsoluteIri(iri)) continue;
    if (isPrefix || endsInDelimiter(iri)) prefixes.set(name, iri);
    else addTo(keysByIri, iri, [name, definition] as const);
  }
  const triples = [...keysByIri].flatMap(([iri, keys]) =>
    describe(iri, keys).map(
      ([predicate, object]): Triple => ({ subject: named(iri), predicate: named(predicate), object }),
    ),
  );
  return { statements: new Statements(triples), prefixes, isContext: true };
}
