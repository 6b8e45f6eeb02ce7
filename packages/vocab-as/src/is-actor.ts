import type { LdNode, NodeOf } from "@quadrille/core";
import { ACTOR } from "./activitypub.js";
import { as } from "./vocabulary.js";

/**
 * Whether a node is an actor: it has one of the five actor types, or an inbox, as ActivityPub lets any object have.
 * It narrows the node to one whose `inbox` and other properties of an actor can be read.
 *
 * @example
 * if (isActor(node)) console.log(node.get(as.preferredUsername), node.get(as.inbox)?.id);
 */
export function isActor(node: LdNode | undefined): node is NodeOf<(typeof as)[(typeof ACTOR)[number]]> {
  return node !== undefined && (node.has(as.inbox) || ACTOR.some((name) => node.is(as[name])));
}
