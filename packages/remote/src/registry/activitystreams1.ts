// The verbs and object types of the Activity Base Schema, which an engine with `as1` knows without a request.
import type { Engine } from "@quadrille/core";
import { as } from "@quadrille/vocab-as";
import { type TypeDefinition, toDefinition } from "./definition.js";
import { AS1 } from "./json-ld.js";

const VERBS =
  `accept access acknowledge add agree append approve archive assign at attach attend author authorize borrow
  build cancel checkin close complete confirm consume create delete deliver deny disagree dislike experience favorite find
  flag-as-inappropriate follow give host ignore insert install interact invite join leave like listen lose make-friend open
  play post present purchase qualify read receive reject remove remove-friend replace request request-friend resolve retract
  return rsvp-maybe rsvp-no rsvp-yes satisfy save schedule search sell send share sponsor start stop-following submit tag
  terminate tie unfavorite unlike unsatisfy unsave unshare update use watch win`.split(/\s+/);

const OBJECT_TYPES =
  `activity alert application article audio badge binary bookmark collection comment device event file game
  group image issue job note offer organization page permission person place process product question review role service
  task team video`.split(/\s+/);

/** The definition for a simple name or its IRI. It extends the type of version 2 that `as1` reads it as. */
export function baseSchemaDefinition(engine: Engine, nameOrIri: string): TypeDefinition | undefined {
  if (!engine.vocabularies.some(({ namespace }) => namespace === AS1)) return undefined;
  const name = nameOrIri.replace(/^https?:\/\/activitystrea\.ms\/schema\/1\.0\//, "");
  const kind = VERBS.includes(name) ? "verb" : OBJECT_TYPES.includes(name) ? "objectType" : undefined;
  if (!kind) return undefined;
  const id = name === nameOrIri ? AS1 + name : nameOrIri;
  const parents = engine.read({ [kind]: name }).types.filter((type) => type.startsWith(as.$.namespace));
  const node = engine.read({ id, objectType: kind, displayName: name });
  return toDefinition({ id, name, extends: parents, node });
}
