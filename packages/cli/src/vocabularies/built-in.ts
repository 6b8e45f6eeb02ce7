import type { AnyVocabulary } from "@quadrille/core";
import { as } from "@quadrille/vocab-as";
import { as1 } from "@quadrille/vocab-as/as1";
import { fediverse } from "@quadrille/vocab-fediverse";
import { forgefed } from "@quadrille/vocab-forgefed";
import { sec } from "@quadrille/vocab-security";
import { toot } from "@quadrille/vocab-toot";

export const BUILT_IN: readonly AnyVocabulary[] = [as, as1, toot, sec, forgefed, ...fediverse];

/** Where each built-in vocabulary is imported from, by prefix. */
export const PACKAGES: Readonly<Record<string, string>> = {
  as: "@quadrille/vocab-as",
  toot: "@quadrille/vocab-toot",
  sec: "@quadrille/vocab-security",
  forgefed: "@quadrille/vocab-forgefed",
  ...Object.fromEntries(fediverse.map(({ $ }) => [$.prefix, "@quadrille/vocab-fediverse"])),
};
