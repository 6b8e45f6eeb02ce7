// What reading knows of a key or a type beyond its IRI: the registered term, and the repair that found it.
import type { Severity } from "../json/diagnostics.js";
import { quote } from "../json/errors.js";
import { NONE } from "../json/values.js";
import type { Key, TypeMeaning } from "../jsonld/context/key.js";
import type { Entry, NodeObject } from "../jsonld/tree.js";
import type { KnownTerm, Property, Type } from "../vocabulary/token-classes.js";
import type { Reading } from "./reading.js";

/** A repair that reading makes wherever a key or a type is spelled this way. */
export interface Repair {
  readonly code: "alias" | "undefined-term" | "ambiguous-term" | "implied-type";
  readonly message: string;
}

/** What a key or a type may have gained. Those of exact expansion have none of it. */
interface Repairable {
  readonly repair?: Repair | undefined;
  /** The IRI that the context gives, where that is an alias of `iri`. */
  readonly alias?: string | undefined;
}

export interface ReadKey extends Key, Repairable {
  readonly property?: Property | undefined;
  /** For a key that the context leaves undefined: the registered terms of that name. */
  readonly candidates?: readonly ReadKey[] | undefined;
}

export interface ReadType extends TypeMeaning, Repairable {
  readonly type?: Type | undefined;
  /** The key that gave the type, where that is one of a vocabulary's `typeKeys`. */
  readonly typeKey?: string | undefined;
}

type Gains<Read, Exact> = Omit<Read, keyof Exact>;

// Each gets every field, in one order, so that the JavaScript engine sees a single shape.
export function readKey(key: Key, { property, repair, alias, candidates }: Gains<ReadKey, Key>): ReadKey {
  key.dependsOnNode = candidates !== undefined;
  return Object.assign(key, { property, repair, alias, candidates });
}

export const readType = (
  meaning: TypeMeaning,
  { type, repair, alias, typeKey }: Gains<ReadType, TypeMeaning>,
): ReadType => Object.assign(meaning, { type, repair, alias, typeKey });

export const propertyOfKey = (key: ReadKey): Property | undefined => key.property;

/** The registered property that an entry's items are values of. Those of a reversed key are subjects, and have none. */
export const propertyOf = ({ key, isReverse }: Entry): Property | undefined =>
  isReverse ? undefined : propertyOfKey(key);

export const typesOf = ({ types }: NodeObject): readonly ReadType[] => types ?? NONE;

export const knownTypesOf = (node: NodeObject): Type[] => [
  ...new Set(typesOf(node).flatMap(({ type }) => type ?? NONE)),
];

export const severityOf = ({ code }: Repair): Severity => (code === "ambiguous-term" ? "warning" : "info");

export const aliasRepair = (written: string, iri: string): Repair => ({
  code: "alias",
  message: `${quote(written)} is read as ${iri}`,
});

export const undefinedTermRepair = (name: string, meaning: string): Repair => ({
  code: "undefined-term",
  message: `the context does not define ${quote(name)}, which is read as ${meaning}; define it there`,
});

export function ambiguousTermRepair(name: string, terms: readonly (KnownTerm | undefined)[]): Repair {
  const names = terms.map((term) => term?.prefixedName).join(" or ");
  return { code: "ambiguous-term", message: `${quote(name)} could be ${names}; define it in the context` };
}

/** Whether a key only gave the node its type. */
export const isTypeKey = (node: NodeObject, { step }: Entry, { engine }: Reading): boolean =>
  engine.registry.typeKeys.has(step) && typesOf(node).some(({ typeKey }) => typeKey === step);
