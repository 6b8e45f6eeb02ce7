import { type Batch, documentsIn, isWholeFile, type Part } from "../input/batch.js";
import type { Document } from "../input/document.js";
import type { DocumentReader } from "../input/document-reader.js";
import { PartDocument } from "../input/part.js";
import type { Options } from "../options.js";
import type { Printer } from "./printer.js";
import { Utf8Output } from "./utf8-output.js";

/** What came of a batch. It is plain data, so that it can come from a worker. */
export interface Outcome {
  readonly output: Uint8Array[];
  readonly messages: string[];
  /** What the task returned for each document, where it returned anything. */
  readonly notes: unknown[];
  documents: number;
  failures: number;
}

/** A command's work on one document. An error refuses that document alone. What it returns must be plain data. */
export type Task<Note = unknown> = (document: Document, printer: Printer) => Note | Promise<Note>;

/** A command's work on a part of a large document. It returns what the `Assembly` needs to join the parts. */
export type PartTask<Note = unknown> = (part: PartDocument, printer: Printer) => Promise<Note>;

/** What a command's module exports as `createTask`. Each thread calls it once. */
export type TaskFactory<Settings = never> = (
  reader: DocumentReader,
  settings: Settings,
) => Task | Promise<Task>;

/** What a module exports as `createPartTask`, if its command streams. */
export type PartTaskFactory<Settings = never, Note = unknown> = (
  reader: DocumentReader,
  settings: Settings,
) => PartTask<Note> | Promise<PartTask<Note>>;

/** All that a worker needs to make the same task. */
export interface TaskPlan<Settings = unknown> {
  /** The URL of the module that exports `createTask`. */
  readonly module: string;
  readonly options: Options;
  /** What the command gives `createTask`, such as a context or a frame. */
  readonly settings?: Settings;
}

export interface Job<Work extends Batch | Part = Batch | Part> {
  readonly work: Work;
  /** The number of its file among the command's. */
  readonly serial: number;
  readonly isOnlyFile: boolean;
}

export const emptyOutcome = (): Outcome => ({
  output: [],
  messages: [],
  notes: [],
  documents: 0,
  failures: 0,
});

/** Gathers what is said of a job's documents. */
class Recorder {
  readonly outcome = emptyOutcome();
  private readonly output = new Utf8Output();

  constructor(private readonly job: Job) {}

  printerFor({ locator }: Document): Printer {
    const { outcome, job } = this;
    return {
      print: (text) => this.output.write(text),
      warn: (line) => outcome.messages.push(line),
      fail: () => outcome.failures++,
      // The line, unlike the batch, does not depend on how the input was cut.
      label: `d${job.serial}${locator ? `l${locator}` : ""}`,
      isAlone: job.isOnlyFile && isWholeFile(job.work),
    };
  }

  finish(): Outcome {
    this.outcome.output.push(...this.output.end());
    return this.outcome;
  }
}

export interface Tasks {
  readonly task: Task;
  /** It is made when the first part comes. */
  readonly partTask?: () => Promise<PartTask>;
}

/** A task that hands each document to the one for the reader that it needs. */
async function forEachReader<Input extends Document, Note>(
  reader: DocumentReader,
  create: (reader: DocumentReader) => Work<Input, Note> | Promise<Work<Input, Note>>,
): Promise<(document: Input, printer: Printer) => Promise<Note>> {
  const tasks = new Map([[reader, await create(reader)]]);
  return async (document, printer) => {
    const needed = await reader.forText(document.bytes);
    const task = tasks.get(needed) ?? (await create(needed));
    tasks.set(needed, task);
    return task(document, printer);
  };
}

type Work<Input, Note> = (document: Input, printer: Printer) => Note | Promise<Note>;

export async function tasksOf(module: string, given: DocumentReader, settings: unknown): Promise<Tasks> {
  // A context or a frame may need schema.org, whatever the documents are.
  const reader = await given.forArgument(JSON.stringify(settings ?? null));
  const {
    createTask,
    createPartTask,
  }: { createTask: TaskFactory<unknown>; createPartTask: PartTaskFactory<unknown> } = await import(module);
  let made: Promise<PartTask> | undefined;
  return {
    task: await forEachReader(reader, (each) => createTask(each, settings)),
    partTask: () => (made ??= forEachReader(reader.forParts(), (each) => createPartTask(each, settings))),
  };
}

async function runBatch({ task }: Tasks, job: Job<Batch>, { options }: DocumentReader): Promise<Outcome> {
  const recorder = new Recorder(job);
  const { outcome } = recorder;
  for (const document of await documentsIn(job.work, options.severity)) {
    const printer = recorder.printerFor(document);
    outcome.documents++;
    try {
      const note = await task(document, printer);
      if (note !== undefined) outcome.notes.push(note);
    } catch (error) {
      printer.warn(document.formatError(error));
      printer.fail();
    }
    const faults = document.takeFaults();
    for (const fault of faults) printer.warn(document.format(fault));
    if (faults.some(({ severity }) => severity === "error")) printer.fail();
  }
  return recorder.finish();
}

/** Unlike `runBatch`, it throws what its task does. */
export async function runPart({ partTask }: Tasks, job: Job<Part>): Promise<Outcome> {
  const recorder = new Recorder(job);
  const part = new PartDocument(job.work);
  const task = (await partTask?.()) as PartTask;
  recorder.outcome.notes.push(await task(part, recorder.printerFor(part)));
  return recorder.finish();
}

/** A part that fails has no outcome, and is tried again member by member. */
export const runJob = (tasks: Tasks, job: Job, reader: DocumentReader): Promise<Outcome | undefined> =>
  job.work.kind === "part"
    ? runPart(tasks, job as Job<Part>).catch(() => undefined)
    : runBatch(tasks, job as Job<Batch>, reader);
