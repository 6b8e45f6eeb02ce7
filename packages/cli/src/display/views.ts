// What the command line and the playground show of nodes and types. Each lays it out in its own way.
// The playground runs in a browser, so this file imports nothing of Node's.
import {
  type Engine,
  type LdNode,
  type PropertyToken,
  type Text,
  type Token,
  type TypeToken,
  xsd,
} from "@quadrille/core";
import { DESCRIPTIONS } from "./descriptions.generated.js";

/** Two vocabularies of one namespace may both have a term. */
export const prefixedNames = (tokens: readonly Token[]): string[] => [
  ...new Set(tokens.map((token) => token.prefixedName)),
];

/** The prefixed name of the term with exactly this IRI. An alias of it has none. */
export function prefixedNameOf(engine: Engine, iri: string): string | undefined {
  const token = engine.term(iri);
  return token?.value === iri ? token.prefixedName : undefined;
}

export interface PropertyValue {
  readonly value: unknown;
  /** The same value with its language and direction, if it is a string that has either. */
  readonly text?: Text;
}

const shown = (text: Text): PropertyValue =>
  text.language || text.direction ? { value: text.value, text } : { value: text.value };

/** The values of the range, and after them the texts that are outside it, such as a name where a node is expected. */
export function valuesOf(node: LdNode, property: PropertyToken): PropertyValue[] {
  const texts = node.texts(property).reverse();
  const outside: Text[] = [];
  const values = node.all(property).map((value) => {
    if (typeof value !== "string") return { value };
    while (texts.length > 0 && texts.at(-1)?.value !== value) outside.push(texts.pop() as Text);
    return shown(texts.pop() ?? { value });
  });
  return [...values, ...[...outside, ...texts.reverse()].map(shown)];
}

/** What a term means: its own comment, or for one of the fediverse's the doc comment of its declaration. */
export const descriptionOf = (term: Token): string | undefined =>
  term.comment ?? (term.vocabulary.standalone ? undefined : DESCRIPTIONS[term.prefixedName]);

/** A value that is no node, such as `"Moos"@de` or `PT2H`. `quoted` puts a string in quotes. */
export function showLiteral({ value, text }: PropertyValue, quoted: (text: string) => string): string {
  if (value instanceof Date) return value.toISOString();
  if (typeof value === "object") return String(xsd.duration.format(value as object) ?? JSON.stringify(value));
  if (typeof value !== "string") return String(value);
  const { language, direction } = text ?? {};
  return `${quoted(value)}${language ? `@${language}` : ""}${direction ? ` (${direction})` : ""}`;
}

export const typesOf = (engine: Engine): TypeToken[] => engine.vocabularies.flatMap(({ types }) => types);

/** The most general types that are disjoint with a type. Their subtypes are too, and go unsaid. */
export function disjointTypes(engine: Engine, type: TypeToken): TypeToken[] {
  const disjoint = new Set(typesOf(engine).filter((other) => other.isDisjointWith(type)));
  return [...disjoint].filter(({ parents }) => !parents.some((parent) => disjoint.has(parent)));
}

/** The properties that a node of a type may have. */
export const propertiesOf = (engine: Engine, type: TypeToken): PropertyToken[] =>
  engine.vocabularies.flatMap(({ properties }) => properties.filter((property) => property.appliesTo(type)));
