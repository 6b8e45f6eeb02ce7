import type { Engine, LdNode, TypeToken } from "@quadrille/core";
import type { Source } from "./source.js";

/** What is known of a type. A verb is a type that extends `as:Activity`. */
export interface TypeDefinition {
  /** Its IRI. */
  readonly id: string;
  /** The IRIs of the types that it extends directly. */
  readonly extends: readonly string[];
  /** Its label or display name. A stranger wrote it, so escape it like any other text. */
  readonly name?: string;
  readonly comment?: string;
  /**
   * All that its source says of it, such as an `icon` or names in several languages. It is not enumerable, so the JSON or a
   * copy of a definition lacks it. An engine's own types have none.
   */
  readonly node?: LdNode | undefined;
}

/** A definition as a strategy gives it. */
export type TypeDefinitionInit = Omit<TypeDefinition, "extends"> & Partial<Pick<TypeDefinition, "extends">>;

const sources = new WeakMap<TypeDefinitionInit, Source>();

export function toDefinition(given: TypeDefinitionInit, source = sources.get(given)): TypeDefinition {
  const { id, extends: parents = [], name, comment } = given;
  const definition = {
    id,
    extends: Object.freeze([...new Set(parents)].filter((parent) => parent !== id)),
    ...(name !== undefined && { name }),
    ...(comment !== undefined && { comment }),
  };
  if (source) sources.set(definition, source);
  const node = source ? { get: () => source.nodeAt(id) } : { value: given.node };
  return Object.freeze(Object.defineProperty(definition, "node", node));
}

/** The size of the texts that some definitions hold on to. */
export function bytesHeldBy(definitions: readonly TypeDefinition[]): number {
  const held = new Set(definitions.map((definition) => sources.get(definition)));
  return [...held].reduce((sum, source) => sum + (source?.bytes ?? 0), 0);
}

export const definitionOf = ({ value, parents, name, comment }: TypeToken): TypeDefinition =>
  toDefinition({ id: value, extends: parents.map((parent) => parent.value), name, comment });

export function knownType(engine: Engine, name: string): TypeToken | undefined {
  const term = engine.term(name);
  return term?.kind === "type" ? term : undefined;
}
