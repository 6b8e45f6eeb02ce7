// Oxigraph in a thread of its own. A query cannot be interrupted where it runs, but its thread can be ended.
import type { Worker } from "node:worker_threads";
import { QuadrilleError } from "@quadrille/core";
import { limitError } from "@quadrille/rdf/internal";
import type { Bounds } from "../sparql/types.js";
import type { Index } from "./oxigraph-index.js";

/** It is text, and no file, so that it survives bundling. A change that fails is reported with the next answer. */
const PROGRAM = `
const { parentPort, workerData } = require("node:worker_threads");
const store = new (require(workerData).Store)();
let failure;
parentPort.on("message", ({ method, parameters }) => {
  let answer;
  try {
    if (!failure && method !== "ready") answer = store[method](...parameters);
  } catch (error) {
    failure = { method, message: String(error?.message ?? error) };
  }
  if (method === "ready" || method === "query") parentPort.postMessage({ answer, failure });
});`;

interface Reply {
  readonly answer?: string;
  readonly failure?: { readonly method: string; readonly message: string };
}

/** Asking for them this way keeps them out of a bundle for browsers. */
const builtIn = (globalThis.process as Partial<NodeJS.Process> | undefined)?.getBuiltinModule;

export const hasThreads: boolean = builtIn?.("node:worker_threads")?.Worker !== undefined;

const abandoned = new FinalizationRegistry<Worker>((worker) => void worker.terminate());

/** An update that Oxigraph refused, after which the index must be built anew. */
export class StaleIndex extends Error {}

export class IndexThread implements Index {
  readonly #worker: Worker;

  constructor() {
    const { Worker } = process.getBuiltinModule("node:worker_threads");
    const workerData = process
      .getBuiltinModule("node:module")
      .createRequire(import.meta.url)
      .resolve("oxigraph");
    // The program's own flags, such as `--input-type`, are not for this thread.
    this.#worker = new Worker(PROGRAM, { eval: true, workerData, execArgv: [] });
    this.#worker.unref();
    abandoned.register(this, this.#worker);
  }

  load(...parameters: unknown[]): void {
    this.#worker.postMessage({ method: "load", parameters });
  }

  update(...parameters: unknown[]): void {
    this.#worker.postMessage({ method: "update", parameters });
  }

  /** The time for building the index does not count, or a short timeout would never let it be built. */
  async answer(query: string, options: object, { timeout, signal }: Bounds): Promise<string> {
    await this.#ask("ready", [], { signal });
    return (await this.#ask("query", [query, options], { timeout, signal })) as string;
  }

  free(): void {
    void this.#worker.terminate();
  }

  async #ask(
    method: string,
    parameters: unknown[],
    { timeout = Infinity, signal }: Bounds,
  ): Promise<string | undefined> {
    const worker = this.#worker;
    signal?.throwIfAborted();
    let timer: NodeJS.Timeout | undefined;
    let onAbort = (): void => {};
    try {
      const { answer, failure } = await new Promise<Reply>((resolve, reject) => {
        onAbort = () => reject(signal?.reason);
        signal?.addEventListener("abort", onAbort);
        if (timeout < 2 ** 31)
          timer = setTimeout(
            () => reject(limitError("timeout", `the query took more than ${timeout} ms`)),
            timeout,
          );
        worker.once("message", resolve).once("error", reject).ref();
        worker.postMessage({ method, parameters });
      });
      if (failure?.method === "update") throw new StaleIndex(failure.message);
      if (failure) throw new QuadrilleError("query-failed", `the query failed: ${failure.message}`);
      return answer;
    } finally {
      clearTimeout(timer);
      signal?.removeEventListener("abort", onAbort);
      worker.removeAllListeners("message").removeAllListeners("error").unref();
    }
  }
}
