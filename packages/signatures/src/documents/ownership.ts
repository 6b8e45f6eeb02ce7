import { type LdNode, QuadrilleError } from "@quadrille/core";
import { quote } from "@quadrille/core/internal";
import { as } from "@quadrille/vocab-as";
import { originOf } from "../urls.js";

/**
 * Whether an actor may speak for a node (FEP-fe34): the node is that actor, or has it as its only `actor`, or
 * is no activity and has it in `attributedTo`. The node's id, if it has one, must be on the actor's origin.
 * Embedded nodes are not looked at.
 *
 * @example
 * const { signer } = await verifyRequest(request, { keys, body });
 * if (!isOwnedBy(engine.read(body), signer)) return new Response(null, { status: 401 });
 */
export function isOwnedBy(node: LdNode, actorId: string): boolean {
  const origin = originOf(actorId);
  if (!origin || (node.id !== undefined && originOf(node.id) !== origin)) return false;
  const actors = node.all(as.actor);
  if (actors.length > 0) return actors.every(({ id }) => id === actorId);
  if (node.id === actorId) return true;
  // A group's `attributedTo` lists its moderators, who do not hold its keys. A poll is posted as an object.
  const isOwnedOtherwise = node.has(as.inbox) || (node.is(as.Activity) && !node.is(as.Question));
  return !isOwnedOtherwise && node.all(as.attributedTo).some(({ id }) => id === actorId);
}

/** Refuses a good signature by someone who may not speak for the document. */
export function checkSigner(node: LdNode, signer: string, expected: string | undefined): void {
  if (expected === undefined ? isOwnedBy(node, signer) : signer === expected) return;
  const who =
    expected === undefined
      ? "is not the document's actor or author, or not on the origin of its id; `signer` accepts another"
      : `is not the expected ${quote(expected)}`;
  throw new QuadrilleError("wrong-signer", `The document was signed by ${quote(signer)}, who ${who}.`);
}
