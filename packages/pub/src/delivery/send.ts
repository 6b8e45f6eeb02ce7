import { isTemporaryStatus, type Network } from "../network.js";
import type { Site } from "../site.js";
import { findAddresses, saveAddress } from "../state/addresses.js";
import { keysOf } from "../state/keys.js";
import { bodyFor, Failure, retryTime } from "./failure.js";
import { localFollowedBy } from "./gone.js";
import { jobOf, type SendTask } from "./jobs.js";

const headers = { "content-type": "application/activity+json" };

export async function send(site: Site, network: Network, task: SendTask, signal: AbortSignal): Promise<void> {
  const { delivery, target: inbox, recipient } = task;
  const body = await bodyFor(site, delivery);
  if (await site.isBlocked(recipient)) throw new Failure("the recipient is blocked", false);
  const { rsa, retired } = await keysOf(site, delivery.sender);
  // A server that has the old key takes its word for the new one. One that has not refuses, and gets the new one next.
  const isVouching = retired?.activity === delivery.activity && (task.failures ?? 0) % 2 === 0;
  const client = network.clientWithKey(isVouching ? retired : rsa);
  const response = await client(inbox, { method: "POST", headers, body, signal });
  const { status } = response;
  if (response.ok) return site.log({ type: "delivered", activity: delivery.activity, inbox, status });
  if (status === 404 || status === 410) {
    // The inbox may have moved: the next delivery fetches the actor again.
    const isFollower = (await localFollowedBy(site, recipient, delivery.sender)).length > 0;
    await site.store.transaction(async (tx) => {
      const [address] = await findAddresses(tx, [recipient]);
      if (address) await saveAddress(tx, recipient, { followers: address.followers });
      const isShared = address?.sharedInbox === inbox;
      if (isFollower)
        await tx.enqueue([jobOf({ type: "check", delivery, target: recipient, inbox, status, isShared })]);
    });
  }
  const notBefore = retryTime(response.headers.get("retry-after"), site.now());
  throw new Failure(`the inbox answered with status ${status}`, isTemporaryStatus(status), notBefore, status);
}
