// Runs a command's task over its inputs: in order, in constant memory, and on every core once that pays.
import { availableParallelism } from "node:os";
import type { Tinypool } from "tinypool";
import { describeError } from "../errors.js";
import { batchesOf } from "../input/batches.js";
import { DocumentReader } from "../input/document-reader.js";
import { findSources, JSON_FILE } from "../input/files.js";
import type { Options } from "../options.js";
import { clearProgress, count, oneLine, print, printError, showProgress } from "../output.js";
import { type Job, type Outcome, runBatch, type Task, type TaskFactory } from "./task.js";

/** All that a worker needs to make the same task. */
export interface TaskPlan<Settings = unknown> {
  /** The URL of the module that exports `createTask`. */
  readonly module: string;
  readonly options: Options;
  /** What the command gives `createTask`, such as a context or a frame. */
  readonly settings?: Settings;
}

export interface Totals {
  documents: number;
  failures: number;
}

/** Starting workers costs about as much as working through this many bytes. */
const BYTES_BEFORE_WORKERS = 4 * 1024 * 1024;
/** A larger document is not worth copying to a worker, whose heap is no larger than ours. */
const LARGEST_FOR_WORKER = 16 * 1024 * 1024;

export async function run<Settings>(
  inputs: readonly string[],
  plan: TaskPlan<Settings>,
  wanted = JSON_FILE,
): Promise<Totals> {
  const reader = await DocumentReader.open(plan.options);
  const { createTask }: { createTask: TaskFactory<Settings | undefined> } = await import(plan.module);
  const task = await createTask(reader, plan.settings);
  const threads = plan.options.jobs ?? availableParallelism();
  let bytes = 0;
  let pool: Tinypool | undefined;
  const perform = async (job: Job): Promise<Outcome> => {
    const size = job.batch.bytes.length;
    bytes += size;
    if (threads === 1 || bytes - size < BYTES_BEFORE_WORKERS || size > LARGEST_FOR_WORKER)
      return runBatch(task, job);
    const { Tinypool } = await import("tinypool");
    const filename = new URL("./worker.js", import.meta.url).href;
    pool ??= new Tinypool({
      filename,
      minThreads: threads,
      maxThreads: threads,
      concurrentTasksPerWorker: 2,
      workerData: plan,
    });
    return pool.run(job);
  };
  try {
    return await runInOrder(inputs, reader, perform, threads * 4, wanted);
  } finally {
    await pool?.destroy();
  }
}

/** For a task that gathers its documents in this thread. */
export function runHere(
  inputs: readonly string[],
  reader: DocumentReader,
  task: Task,
  wanted = JSON_FILE,
): Promise<Totals> {
  return runInOrder(inputs, reader, (job) => runBatch(task, job), 1, wanted);
}

async function runInOrder(
  inputs: readonly string[],
  { engine, options }: DocumentReader,
  perform: (job: Job) => Promise<Outcome>,
  maxInFlight: number,
  wanted: RegExp,
): Promise<Totals> {
  const totals: Totals = { documents: 0, failures: 0 };
  const inFlight: Promise<void>[] = [];
  // Each outcome is printed once those before it are, without waiting for more input.
  const enqueue = async (pending: Promise<Outcome>): Promise<void> => {
    const turn = Promise.all([pending, inFlight.at(-1)]).then(([outcome]) => report(outcome, totals));
    // A failure surfaces where the turn is awaited.
    turn.catch(() => {});
    inFlight.push(turn);
    if (inFlight.length >= maxInFlight) await inFlight.shift();
  };
  const sources = await findSources(inputs, wanted);
  for (const [serial, { path, error }] of sources.entries()) {
    try {
      if (error) throw error;
      const isWhole = options.from ? options.from !== "jsonld" : wanted.test(path) && !JSON_FILE.test(path);
      for await (const batch of batchesOf(path, engine.limits.maxBytes, isWhole)) {
        await enqueue(
          perform({
            batch,
            serial,
            isAlone: sources.length === 1 && batch.line === undefined,
            severities: options.severity,
          }),
        );
      }
    } catch (failure) {
      const messages = [oneLine(`${path}: ${describeError(failure)}`)];
      await enqueue(Promise.resolve({ output: [], messages, documents: 1, failures: 1 }));
    }
  }
  await inFlight.at(-1);
  clearProgress();
  return totals;
}

async function report({ output, messages, documents, failures }: Outcome, totals: Totals): Promise<void> {
  totals.documents += documents;
  totals.failures += failures;
  if (failures > 0) process.exitCode = 1;
  if (output.length > 0 && process.stdout.isTTY) clearProgress();
  for (const piece of output) await print(piece);
  if (messages.length > 0) printError(messages.join("\n"));
  showProgress(() => `${count(totals.documents, "document")}…`);
}
