// Runs a command's task over its inputs: in order, in constant memory, and on every core once that pays.
import { availableParallelism } from "node:os";
import type { Part } from "../input/batch.js";
import { batchesOf } from "../input/batches.js";
import { Document } from "../input/document.js";
import { DocumentReader } from "../input/document-reader.js";
import { JSON_FILE, sourcesOf } from "../input/files.js";
import type { Source } from "../input/source.js";
import { clearProgress, count, print, printError, showProgress } from "../output.js";
import { StreamedDocument, type Streaming } from "./assembly.js";
import {
  emptyOutcome,
  type Job,
  type Outcome,
  runJob,
  type Task,
  type TaskPlan,
  type Tasks,
  tasksOf,
} from "./task.js";
import { Workers } from "./workers.js";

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

/** So many outcomes may wait for an earlier one, or for a slow reader of the output. */
const TURNS_PER_THREAD = 6;

export async function run<Settings>(
  inputs: readonly string[],
  plan: TaskPlan<Settings>,
  gathering: Gathering = {},
): Promise<Totals> {
  const reader = gathering.reader ?? (await DocumentReader.open(plan.options));
  const tasks = await tasksOf(plan.module, reader, plan.settings);
  const threads = plan.options.jobs ?? availableParallelism();
  const workers = new Workers(threads - 1, plan);
  const perform = (job: Job): Promise<Outcome | undefined> => workers.take(job) ?? runJob(tasks, job, reader);
  try {
    return await new Runner(reader, tasks, gathering, perform, threads * TURNS_PER_THREAD).run(inputs);
  } finally {
    await workers.close();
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
