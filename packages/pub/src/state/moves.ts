// An account's Move needs a claim from both sides: the old actor sends it, and the new one lists the old (FEP-7628).
import type { LdNode } from "@quadrille/core";
import { quote } from "@quadrille/core/internal";
import { as } from "@quadrille/vocab-as";
import { idsOf } from "../nodes.js";

/** The actor's new account, if an activity is its Move of itself. */
export const successorIn = (activity: LdNode, actor: string): string | undefined =>
  activity.is(as.Move) && activity.has(as.object, actor) ? idsOf(activity, as.target)[0] : undefined;

/** Why an actor cannot move to the one with this profile, if it cannot. */
export function faultOfMove(
  actor: string,
  successor: string,
  profile: LdNode | undefined,
): string | undefined {
  if (successor === actor) return `${quote(actor)} cannot move to itself`;
  if (profile?.id !== successor || !profile.has(as.inbox)) return `no actor is known at ${quote(successor)}`;
  if (!profile.has(as.alsoKnownAs, actor))
    return `${quote(successor)} does not list ${quote(actor)} in alsoKnownAs`;
  return profile.has(as.movedTo) ? `${quote(successor)} has itself moved` : undefined;
}
