import { MAX_SECONDS } from "../limits.js";
import type { Answer, Jobs } from "../protocol.js";

/** Runs one job at a time in a worker. A job that is stopped or takes too long ends with its worker. */
export class Runner {
  #worker: Worker | undefined;
  #onAnswer: ((answer: Answer) => void) | undefined;
  #queue: Promise<unknown> = Promise.resolve();

  run<Job extends keyof Jobs>(job: Job, input: Parameters<Jobs[Job]>[0]) {
    const result = this.#queue.then(() => this.#send({ job, input }));
    this.#queue = result.catch(() => {});
    return result as Promise<Awaited<ReturnType<Jobs[Job]>>>;
  }

  /** Ends the job under way, which fails with this message. */
  stop(error: string): void {
    this.#worker?.terminate();
    this.#worker = undefined;
    this.#onAnswer?.({ error });
  }

  #send(message: object): Promise<unknown> {
    this.#worker ??= this.#start();
    this.#worker.postMessage(message);
    const tooLong = `Stopped after ${MAX_SECONDS} seconds. The command line has no such limit.`;
    const timer = setTimeout(() => this.stop(tooLong), MAX_SECONDS * 1000);
    return new Promise((resolve, reject) => {
      this.#onAnswer = (answer) => {
        this.#onAnswer = undefined;
        clearTimeout(timer);
        if ("error" in answer) reject(new Error(answer.error));
        else resolve(answer.result);
      };
    });
  }

  #start(): Worker {
    const worker = new Worker(new URL("../worker/main.ts", import.meta.url), { type: "module" });
    worker.onmessage = ({ data }) => this.#onAnswer?.(data);
    worker.onerror = () => this.stop("The engine did not start. Is the page's server still running?");
    return worker;
  }
}
