// The built-in vocabularies, and their switches.
import { type AnyVocabulary, createReader } from "@quadrille/core";
import { schema } from "@quadrille/vocab-schema";
import type { Catalogue } from "../protocol.js";
import { BUILT_IN } from "./from-cli.js";

/** By the name of its switch. The whole of schema.org shares its prefix with the few terms that the fediverse borrows. */
const SWITCHES = new Map<string, AnyVocabulary>([
  ["schema.org", schema],
  ...BUILT_IN.map((vocabulary) => [vocabulary.$.prefix, vocabulary] as const),
]);

const switchedOn = (off: readonly string[]) => [...SWITCHES].filter(([name]) => !off.includes(name));

/** Some vocabularies, and those that they refer to. */
function withNeeded(vocabularies: readonly AnyVocabulary[]): AnyVocabulary[] {
  const inUse = createReader({ vocabularies }).vocabularies;
  return [...BUILT_IN, schema].filter(({ $ }) => inUse.includes($));
}

export const vocabulariesInUse = (off: readonly string[]): AnyVocabulary[] =>
  withNeeded(switchedOn(off).map(([, vocabulary]) => vocabulary));

export function describeSwitches(off: readonly string[]): Catalogue["vocabularies"] {
  const needs =
    off.length === 0 ? [] : switchedOn(off).map(([name, on]) => ({ name, all: withNeeded([on]) }));
  return [...SWITCHES].map(([name, vocabulary]) => ({
    name,
    keptFor: off.includes(name) ? needs.flatMap((on) => (on.all.includes(vocabulary) ? on.name : [])) : [],
  }));
}
