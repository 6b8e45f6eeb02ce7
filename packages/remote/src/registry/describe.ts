// Finds the types that statements define: the classes of an ontology, and ActivityStreams objects that stand for types.
import type { Engine } from "@quadrille/core";
import { COMMENTS, isClass, Statements, superclassesOf } from "@quadrille/owl/internal";
import { OWL, RDF, RDF_TYPE, RDFS } from "@quadrille/rdf/internal";
import { as } from "@quadrille/vocab-as";
import type { Term } from "@rdfjs/types";
import { knownType, type TypeDefinition, toDefinition } from "./definition.js";
import { AS1 } from "./json-ld.js";
import type { ReadText } from "./source.js";

const NAMES = [`${RDFS}label`, as.name.value, "http://schema.org/name"];
const KINDS = [RDF_TYPE, `${AS1}objectType`];

/** The kinds of ActivityStreams object that are definitions, with the parent that each has where it names none. */
const DEFAULT_PARENTS = new Map<string, string>([
  ["verb", as.Activity.value],
  [`${AS1}verb`, as.Activity.value],
  ["objectType", as.Object.value],
  [`${AS1}objectType`, as.Object.value],
]);

/** ActivityStreams has no type for definitions, so a named object is one unless it says what else it is. */
function isPlainNamedObject(statements: Statements, id: string, engine: Engine): boolean {
  if (!statements.get(id, as.name.value) || statements.get(id, as.items.value)) return false;
  const isSomethingElse = ({ termType, value }: Term) =>
    termType === "Literal" ||
    [RDF, RDFS, OWL].some((namespace) => value.startsWith(namespace)) ||
    (value !== as.Object.value && knownType(engine, value));
  return !statements.all(id, ...KINDS).some(isSomethingElse);
}

/** The types that some statements define. */
export function describeTypes({ quads, source }: ReadText, engine: Engine): TypeDefinition[] {
  const statements = new Statements(quads);
  const iriOf = ({ termType, value }: Term): string | undefined => {
    if (termType === "BlankNode") return undefined;
    return knownType(engine, value)?.value ?? (URL.canParse(value) ? value : undefined);
  };
  return statements.subjects.flatMap(({ termType, value: id }) => {
    if (termType !== "NamedNode") return [];
    const defaults = statements.all(id, ...KINDS).flatMap(({ value }) => DEFAULT_PARENTS.get(value) ?? []);
    if (defaults.length === 0 && !isClass(statements, id) && !isPlainNamedObject(statements, id, engine))
      return [];
    const parents = superclassesOf(statements, id).flatMap((parent) => iriOf(parent) ?? []);
    return toDefinition(
      {
        id,
        name: statements.text(id, ...NAMES),
        comment: statements.text(id, ...COMMENTS, as.summary.value, as.content.value),
        extends: parents.length > 0 ? parents : defaults,
      },
      source,
    );
  });
}
