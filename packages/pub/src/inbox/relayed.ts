import { isSameOrigin } from "@quadrille/remote";
import { as } from "@quadrille/vocab-as";
import { Failure } from "../delivery/failure.js";
import type { RelayTask } from "../delivery/jobs.js";
import { fetchIfServed, type Network } from "../network.js";
import { idsOf, isActivity, OPEN_ADDRESSING, PUBLIC, textOf } from "../nodes.js";
import type { Site } from "../site.js";
import { find } from "../state/objects.js";
import { admit, checkMayDeliver } from "./admit.js";
import { completed } from "./prove.js";

/** Takes a post that a relay has announced, as its origin serves it, in a Create for the relay's local followers. */
export async function takeRelayed(site: Site, network: Network, task: RelayTask, signal: AbortSignal) {
  const { actor: relay, target, subscribers } = task;
  if (await find(site.store, target)) return;
  const post = await fetchIfServed(network, target, undefined, signal);
  const actor = post && idsOf(post, as.attributedTo).find((id) => isSameOrigin(id, target));
  if (!post || !actor || isActivity(post) || !idsOf(post, ...OPEN_ADDRESSING).includes(PUBLIC)) {
    throw new Failure("its origin serves no public post there", false);
  }
  if (await site.isBlocked(actor)) return;
  const [to, cc] = [idsOf(post, as.to), idsOf(post, as.cc)];
  const activity = site.engine.create(as.Create, { actor, to, cc }).with(as.object, post);
  const proven = await completed(site, network, { activity, text: textOf(site.engine, activity) }, actor, {
    signal,
  });
  const arrival = { ...proven, recipients: subscribers, signer: relay };
  await checkMayDeliver(site, arrival, site.ids.sharedInbox);
  await admit(site, network, arrival);
}
