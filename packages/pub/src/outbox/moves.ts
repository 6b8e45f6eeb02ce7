// A local actor's Move to another account.

import type { LdNode } from "@quadrille/core";
import { quote, reasonOf } from "@quadrille/core/internal";
import { as } from "@quadrille/vocab-as";
import { isApplications } from "../application/layer.js";
import { invalid } from "../errors.js";
import { fetchAndCache } from "../lookup.js";
import type { Network } from "../network.js";
import { ADDRESSING, idsOf } from "../nodes.js";
import type { Site } from "../site.js";
import { faultOfMove, successorIn } from "../state/moves.js";
import { profileOf } from "../state/remote-profiles.js";
import type { Draft } from "./draft.js";
import { addressActorChange } from "./prepare-objects.js";

/** Refreshes the cached profile that a Move will be checked by. For any other document there is nothing to wait for. */
export function fetchSuccessor(site: Site, network: Network, document: LdNode, actor: string) {
  const successor = successorIn(document, actor);
  if (successor === undefined || site.isLocal(successor)) return undefined;
  return fetchAndCache(site, network, successor).catch((error: unknown) => {
    throw invalid(
      `the Move cannot be checked, since ${quote(successor)} cannot be fetched: ${reasonOf(error)}`,
    );
  });
}

export async function prepareMove(draft: Draft): Promise<void> {
  const { site, tx, account } = draft;
  const successor = successorIn(draft.activity, account.id);
  if (successor === undefined) return;
  const profile = await profileOf(site, tx, successor);
  if (profile.isReference && !site.isLocal(successor)) {
    throw invalid(
      `no actor is known at ${quote(successor)}; in a transaction, a Move goes by the last lookup of it`,
    );
  }
  const fault = faultOfMove(account.id, successor, profile);
  if (fault) throw invalid(fault);
  draft.activity = draft.activity.with(as.target, successor);
  draft.objects = [account.id];
  if (idsOf(draft.activity, ...ADDRESSING).length === 0) addressActorChange(draft);
  if (isApplications(await tx.getObject(account.id))) return;
  await draft.publish(site.engine.create(as.Update, { object: { id: account.id, "as:movedTo": successor } }));
}
