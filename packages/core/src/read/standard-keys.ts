import { Key, TypeMeaning } from "../jsonld/context/key.js";
import { CONTAINERS, TermDefinition } from "../jsonld/context/term-definition.js";
import { type Spelling, spellingsOf } from "../vocabulary/derived-context.js";
import type { Property, Type } from "../vocabulary/token-classes.js";
import { type ReadKey, type ReadType, type Repair, readKey, readType } from "./read-keys.js";

/** A property's key, as its vocabulary's own context defines it. */
export function keyOfSpelling({ key: name, term, type, container }: Spelling, repair?: Repair): ReadKey {
  const definition = new TermDefinition();
  definition.iri = term.value;
  definition.type = type;
  definition.container = CONTAINERS.get(container) ?? 0;
  return readKey(new Key(name, term.value, definition), { property: term as Property, repair });
}

const keys = new WeakMap<Property, ReadKey[]>();

/** The key named after a property or, given a container, the one that has it, if any does. */
export function standardKey(property: Property): ReadKey;
export function standardKey(property: Property, container: number): ReadKey | undefined;
export function standardKey(property: Property, container?: number): ReadKey | undefined {
  let all = keys.get(property);
  if (!all) {
    all = spellingsOf(property).map((spelling) => keyOfSpelling(spelling));
    keys.set(property, all);
  }
  return container === undefined ? all[0] : all.find((key) => key.definition.container === container);
}

export const standardType = (type: Type): ReadType =>
  readType(new TypeMeaning(type.name, type.value), { type });
