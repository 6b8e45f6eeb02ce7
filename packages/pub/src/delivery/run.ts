import { QuadrilleError } from "@quadrille/core";
import { quote, reasonOf } from "@quadrille/core/internal";
import { HttpStatusError } from "@quadrille/remote";
import { as } from "@quadrille/vocab-as";
import { LRUCache } from "lru-cache";
import { siteReadBy } from "../application/layered-store.js";
import { codeOf } from "../errors.js";
import { unwrap } from "../inbox/groups.js";
import { followMove } from "../inbox/moves.js";
import { receive } from "../inbox/receive.js";
import { takeRelayed } from "../inbox/relayed.js";
import { senderForJob } from "../inbox/senders.js";
import { publishTally } from "../inbox/votes.js";
import { isTemporary, type Network } from "../network.js";
import { idOf } from "../nodes.js";
import { erase } from "../retention/erase.js";
import { transact } from "../scope.js";
import type { Site } from "../site.js";
import { forget } from "../state/kept.js";
import { bodyFor, defaultRetryDelay, Failure } from "./failure.js";
import { expire, fanOut, fanOutPage } from "./fan-out.js";
import { checkFollower } from "./gone.js";
import {
  type FanOutTask,
  type HandleTask,
  hostOf,
  jobOf,
  type LocalTask,
  type PageTask,
  type ResolveTask,
  type SendTask,
  type Task,
} from "./jobs.js";
import { resolve } from "./resolve.js";
import { send } from "./send.js";

/** After this many timeouts in a row a host is left alone for a while, so that it ties up no part of the worker. */
const MAX_TIMEOUTS = 3;
const PAUSE = 60_000;
/** The jobs whose failures are recorded, and tried again as `retryDelay` says. */
const RETRIED = ["send", "resolve", "local", "handle", "unwrap", "check", "move", "relay", "tally"] as const;

async function deliverLocally(site: Site, { delivery, recipients }: LocalTask): Promise<void> {
  const text = await bodyFor(site, delivery);
  const node = site.engine.read(text);
  const activity = node.id === delivery.activity ? node : node.withId(delivery.activity);
  const actor = idOf(activity.get(as.actor)) ?? delivery.sender;
  const own = siteReadBy(site, actor);
  await transact(own.store, (tx) => receive(own, tx, { activity, actor, text, recipients }));
}

/** Makes the function that runs a job. A failure is recorded as a new job, so the store needs no policy. */
export function createRunner(site: Site, network: Network) {
  const silentHosts = new LRUCache<string, { timeouts: number; until: number }>({ max: 10_000 });

  const inTurn = ({ target }: { target: string }, work: (own: Network) => Promise<void>) =>
    network.inTurn("job", hostOf(target), work);

  async function contact(task: SendTask | ResolveTask, signal: AbortSignal): Promise<void> {
    const host = hostOf(task.target);
    const silence = silentHosts.get(host);
    if (silence && silence.timeouts >= MAX_TIMEOUTS && site.now() < silence.until) {
      throw new Failure("the host does not answer", true, silence.until);
    }
    try {
      if (task.type === "send") await send(site, network, task, signal);
      else await inTurn(task, (own) => resolve(site, own, task, signal));
      silentHosts.delete(host);
    } catch (error) {
      if (codeOf(error) !== "timeout") silentHosts.delete(host);
      else {
        const timeouts = (silentHosts.get(host)?.timeouts ?? 0) + 1;
        silentHosts.set(host, { timeouts, until: site.now() + PAUSE });
      }
      const isTheirs = error instanceof QuadrilleError && !error.code.startsWith("store-");
      const status = error instanceof HttpStatusError ? error.status : undefined;
      throw isTheirs ? new Failure(error.message, isTemporary(error), 0, status) : error;
    }
  }

  async function retry(
    task: Extract<Task, { type: (typeof RETRIED)[number] }>,
    error: unknown,
  ): Promise<void> {
    const isRefusal = (task.type === "local" || task.type === "relay") && codeOf(error) === "forbidden";
    const failure = error instanceof Failure ? error : new Failure(reasonOf(error), !isRefusal);
    if (failure !== error && !isRefusal && codeOf(error) !== "object-unavailable") site.logError(error);
    const failures = (task.failures ?? 0) + 1;
    const delay = failure.isTemporary ? (site.options.retryDelay ?? defaultRetryDelay)(failures) : undefined;
    const event = {
      type: "failed",
      activity: "delivery" in task ? task.delivery.activity : task.activity,
      target: "target" in task ? task.target : site.origin,
      reason: failure.message,
      ...(failure.status !== undefined && { status: failure.status }),
    } as const;
    const retryAt = Math.ceil(Math.max(site.now() + (delay ?? Number.NaN), failure.notBefore));
    if (!(retryAt <= site.now() + site.limits.maxDeliveryAge)) return site.log(event);
    await site.store.transaction((tx) => tx.enqueue([jobOf({ ...task, failures }, retryAt)]));
    site.log({ ...event, retryAt });
  }

  /** A handler that throws gets a retry of its own, and neither repeats nor holds up the others. */
  async function runHandlers(task: HandleTask, signal: AbortSignal): Promise<void> {
    const activity = site.engine.read(task.json);
    const handlers = site[task.box].deferredFor(activity);
    const sender =
      task.box === "inbox" && (await senderForJob(site, network, activity, task.context.actor, signal));
    // If the application has changed its handlers since, the place means nothing, and all of them run.
    const only = task.only?.of === handlers.length ? task.only.index : undefined;
    for (const [index, handler] of handlers.entries()) {
      if (only !== undefined && index !== only) continue;
      try {
        await handler(activity, { ...task.context, ...(sender && { sender }) });
      } catch (error) {
        await retry({ ...task, only: { index, of: handlers.length } }, error);
      }
    }
  }

  /** A fan-out that fails runs again, unless its sender does not exist or its time is over. */
  async function spread(task: FanOutTask | PageTask): Promise<void> {
    const own = siteReadBy(site, task.delivery.sender);
    try {
      await (task.type === "page" ? fanOutPage(own, task) : fanOut(own, task));
    } catch (error) {
      if (codeOf(error) === "unknown-actor") site.logError(error);
      else if (!(error instanceof Failure)) throw error;
      site.log({
        type: "failed",
        activity: task.delivery.activity,
        target: site.origin,
        reason: reasonOf(error),
      });
    }
  }

  return async (payload: string, signal: AbortSignal): Promise<void> => {
    const task = JSON.parse(payload) as Task;
    if (task.type === "fan-out" || task.type === "page") return spread(task);
    if (task.type === "expire") return expire(site, task);
    if (task.type === "forget") return forget(site, task);
    if (task.type === "erase") return erase(siteReadBy(site, task.actor), task);
    if (!RETRIED.includes(task.type)) {
      const message = `the store holds a job of the unknown type ${quote(task.type)}; upgrade @quadrille/pub`;
      throw new QuadrilleError("schema-too-new", message);
    }
    try {
      if (task.type === "handle") await runHandlers(task, signal);
      else if (task.type === "local") await deliverLocally(site, task);
      else if (task.type === "unwrap") await unwrap(site, network, task, signal);
      else if (task.type === "tally") await publishTally(site, task);
      else if (task.type === "move") await followMove(site, network, task, signal);
      else if (task.type === "check") await inTurn(task, (own) => checkFollower(site, own, task, signal));
      else if (task.type === "relay") await inTurn(task, (own) => takeRelayed(site, own, task, signal));
      else await contact(task, signal);
    } catch (error) {
      // A job that a stop cut short stays in the store as it is.
      signal.throwIfAborted();
      await retry(task, error);
    }
  };
}
