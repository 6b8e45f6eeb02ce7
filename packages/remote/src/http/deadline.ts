import { QuadrilleError } from "@quadrille/core";
import { quote } from "@quadrille/core/internal";

/** A longer delay makes a timer fire at once. */
export const LONGEST_DELAY = 2 ** 31 - 1;

/** Runs a task until the deadline or the caller's signal, and rejects then even if the task does not. */
export async function withDeadline<Result>(
  url: string,
  timeout: number,
  callerSignal: AbortSignal | null | undefined,
  task: (signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  callerSignal?.throwIfAborted();
  const controller = new AbortController();
  const { signal } = controller;
  const aborted = new Promise<never>((_, reject) => {
    signal.addEventListener("abort", () => reject(signal.reason));
  });
  const timer = setTimeout(() => {
    const message = `${quote(url)} gave no whole answer in ${timeout} ms; raise timeout to wait longer`;
    controller.abort(new QuadrilleError("timeout", message, { option: "timeout" }));
  }, timeout);
  const relay = () => controller.abort(callerSignal?.reason);
  callerSignal?.addEventListener("abort", relay);
  try {
    return await Promise.race([aborted, task(signal)]);
  } finally {
    clearTimeout(timer);
    callerSignal?.removeEventListener("abort", relay);
  }
}
