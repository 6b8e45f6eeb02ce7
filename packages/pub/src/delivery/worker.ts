import { setMaxListeners } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { reasonOf } from "@quadrille/core/internal";
import { codeOf } from "../errors.js";
import type { Network } from "../network.js";
import type { Pub } from "../pub-types.js";
import type { Site } from "../site.js";
import type { Worker } from "../store.js";
import { createRunner } from "./run.js";

const GRACE = 2000;
const FLUSH_INTERVAL = 5;
const OUTAGE_LOG_INTERVAL = 5000;

/** Logs errors. A store that is down fails every job alike, so that is logged only now and then. */
function createErrorLog(site: Site): (error: unknown) => void {
  let outage = { reason: "", quietUntil: 0 };
  return (error) => {
    if (codeOf(error) === "store-unavailable") {
      const reason = reasonOf(error);
      if (reason === outage.reason && performance.now() < outage.quietUntil) return;
      outage = { reason, quietUntil: performance.now() + OUTAGE_LOG_INTERVAL };
    }
    site.logError(error);
  };
}

/** One worker, which runs while the pub is started or a flush is waiting. */
export function createWorker(site: Site, network: Network): Pick<Pub, "start" | "stop" | "flush"> {
  const run = createRunner(site, network);
  const logError = createErrorLog(site);
  const holders = new Set<unknown>();
  let running: { worker: Worker; controller: AbortController } | undefined;
  let changing: Promise<unknown> = Promise.resolve();

  async function begin(): Promise<void> {
    const controller = new AbortController();
    const { signal } = controller;
    setMaxListeners(0, signal);
    const worker = await site.store.work((payload) => run(payload, signal), {
      concurrency: site.limits.concurrency,
      now: site.now,
      onError: (error) => {
        if (!signal.aborted || error !== signal.reason) logError(error);
      },
    });
    running = { worker, controller };
  }

  async function end({ worker, controller }: NonNullable<typeof running>): Promise<void> {
    running = undefined;
    const timer = setTimeout(() => controller.abort(), GRACE);
    await worker.stop().finally(() => clearTimeout(timer));
  }

  /** Starts or stops the worker as its holders need, after any change that is under way. */
  function settle(): Promise<void> {
    const change = changing.then(async () => {
      if (holders.size > 0 && !running) await begin();
      if (holders.size === 0 && running) await end(running);
    });
    changing = change.catch(() => {});
    return change;
  }

  return {
    start() {
      holders.add("started");
      return settle();
    },
    stop() {
      holders.clear();
      return settle();
    },
    async flush() {
      const holder = {};
      holders.add(holder);
      try {
        await settle();
        while (holders.has(holder) && (await site.store.countJobs(site.now())) > 0)
          await sleep(FLUSH_INTERVAL);
      } finally {
        holders.delete(holder);
        await settle();
      }
    },
  };
}
