// Runs a command's task over its inputs: in order, in constant memory, and on every core once that pays.
import { availableParallelism } from "node:os";
import type { Tinypool } from "tinypool";
import { type Part, sizeOf } from "../input/batch.js";
import { batchesOf } from "../input/batches.js";
import { Document } from "../input/document.js";
import { DocumentReader } from "../input/document-reader.js";
import { JSON_FILE, sourcesOf } from "../input/files.js";
import type { Source } from "../input/source.js";
import type { Options } from "../options.js";
import { clearProgress, count, print, printError, showProgress } from "../output.js";
import { StreamedDocument, type Streaming } from "./assembly.js";
import { emptyOutcome, type Job, type Outcome, runJob, type Task, type Tasks, tasksOf } from "./task.js";

/** All that a worker needs to make the same task. */
export interface TaskPlan<Settings = unknown> {
  /** The URL of the module that exports `createTask`. */
  readonly module: string;
  readonly options: Options;
  /** What the command gives `createTask`, such as a context or a frame. */
  readonly settings?: Settings;
}

/** What a command does in the main thread. */
export interface Gathering {
  /** The files of a folder that it reads. */
  readonly wanted?: RegExp;
  /** Without it, every document is read whole. */
  readonly streaming?: Streaming<never>;
  /** Is given what the task returns for each document, in order. */
  readonly take?: (note: never) => void | Promise<void>;
  /** The reader for the plan's options, if the command has one already. */
  readonly reader?: DocumentReader;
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
  gathering: Gathering = {},
): Promise<Totals> {
  const reader = gathering.reader ?? (await DocumentReader.open(plan.options));
  const tasks = await tasksOf(plan.module, reader, plan.settings);
  const threads = plan.options.jobs ?? availableParallelism();
  let bytes = 0;
  let pool: Tinypool | undefined;
  const perform = async (job: Job): Promise<Outcome | undefined> => {
    const size = sizeOf(job.work);
    bytes += size;
    if (threads === 1 || bytes - size < BYTES_BEFORE_WORKERS || size > LARGEST_FOR_WORKER)
      return runJob(tasks, job, reader);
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
    return await new Runner(reader, tasks, gathering, perform, threads * 4).run(inputs);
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
  return new Runner(reader, { task }, { wanted }, (job) => runJob({ task }, job, reader), 1).run(inputs);
}

async function printOutcome({ output, messages }: Outcome): Promise<void> {
  if (output.length > 0 && process.stdout.isTTY) clearProgress();
  for (const piece of output) await print(piece);
  if (messages.length > 0) printError(messages.join("\n"));
}

class Runner {
  private readonly totals: Totals = { documents: 0, failures: 0 };
  private readonly inFlight: Promise<void>[] = [];
  private lastError: unknown;
  private streamed: StreamedDocument | undefined;

  constructor(
    private readonly reader: DocumentReader,
    private readonly tasks: Tasks,
    private readonly gathering: Gathering,
    private readonly perform: (job: Job) => Promise<Outcome | undefined>,
    private readonly maxInFlight: number,
  ) {}

  async run(inputs: readonly string[]): Promise<Totals> {
    const { wanted = JSON_FILE } = this.gathering;
    let serial = 0;
    for await (const source of sourcesOf(inputs, { wanted, maxGrowth: this.reader.options.maxGrowth })) {
      for await (const turn of this.turnsOf(source, serial++, wanted)) await this.enqueue(turn);
    }
    await this.inFlight.at(-1);
    clearProgress();
    return this.totals;
  }

  /** Starts the work on a file piece by piece, and gives for each what is to be done with it in its turn. */
  private async *turnsOf(
    source: Source,
    serial: number,
    wanted: RegExp,
  ): AsyncGenerator<() => Promise<void>> {
    const { reader, gathering } = this;
    const { streaming } = gathering;
    const { from } = reader.options;
    const { name, isOnly: isOnlyFile } = source;
    const isRdf = from ? from !== "jsonld" : wanted.test(name) && !JSON_FILE.test(name);
    try {
      for await (const work of batchesOf(source, { reader, lists: streaming }, isRdf)) {
        if (work.kind !== "part" && work.kind !== "end") {
          const outcome = this.start({ work, serial, isOnlyFile });
          yield async () => this.report((await outcome) as Outcome);
          continue;
        }
        this.streamed ??= new StreamedDocument((streaming as Streaming).assemble(), this.tasks, printOutcome);
        const { streamed } = this;
        const job: Job<Part> = { work: work.kind === "end" ? work.last : work, serial, isOnlyFile };
        if (work.kind === "end") {
          this.streamed = undefined;
          yield async () => this.count(1, Number(await streamed.end(job, work)));
        } else if (!streamed.hasFailed) {
          const outcome = this.start(job);
          yield async () => {
            await streamed.add(job, await outcome);
            showProgress(() => `${count(work.run?.index ?? 0, "member")}…`);
          };
        }
      }
    } catch (error) {
      // Where an archive fails inside an entry, both end with that error.
      if (error === this.lastError) return;
      this.lastError = error;
      const messages = [new Document(name, new Uint8Array(), undefined).formatError(error)];
      this.streamed = undefined;
      yield () => this.report({ ...emptyOutcome(), messages, documents: 1, failures: 1 });
    }
  }

  private start(job: Job): Promise<Outcome | undefined> {
    const outcome = this.perform(job);
    // A failure surfaces where the outcome is awaited.
    outcome.catch(() => {});
    return outcome;
  }

  /** Each outcome is printed once those before it are, without waiting for more input. */
  private async enqueue(turn: () => Promise<void>): Promise<void> {
    const { inFlight } = this;
    const done = (inFlight.at(-1) ?? Promise.resolve()).then(turn);
    done.catch(() => {});
    inFlight.push(done);
    if (inFlight.length >= this.maxInFlight) await inFlight.shift();
  }

  private async report(outcome: Outcome): Promise<void> {
    await printOutcome(outcome);
    for (const note of outcome.notes) await this.gathering.take?.(note as never);
    this.count(outcome.documents, outcome.failures);
  }

  private count(documents: number, failures: number): void {
    const { totals } = this;
    totals.documents += documents;
    totals.failures += failures;
    if (failures > 0) process.exitCode = 1;
    showProgress(() => `${count(totals.documents, "document")}…`);
  }
}
