// Joins what came of the parts of one large document, in their order and in the main thread.
import type { Part } from "../input/batch.js";
import { Document } from "../input/document.js";
import type { ListEvent, ListPolicy } from "../input/json-cutter.js";
import { eachMember, PartDocument } from "../input/part.js";
import { printError } from "../output.js";
import { type Job, type Outcome, runPart, type Tasks } from "./task.js";

/** An error that ends a document, and what can say where it is. */
export interface Failure {
  readonly error: unknown;
  readonly document: Document;
}

export interface Ending {
  /** The document without its members. */
  readonly root: PartDocument;
  readonly failure: Failure | undefined;
  /** Whether a member may refer to one in another part. */
  readonly mayRefer: boolean;
}

/** A command's share of the joining. It prints for itself. */
export interface Assembly<Note = unknown> {
  /** Is given a part's note before the part's output is printed. `part` costs a copy of its text. */
  add(note: Note, part: () => PartDocument): Promise<void>;
  end(ending: Ending): Promise<void>;
  /** Whether `end` says what failed, which otherwise goes to standard error. */
  readonly reportsFailure?: boolean;
}

/** How a command streams. */
export interface Streaming<Note = unknown> extends ListPolicy {
  assemble(): Assembly<Note>;
}

export class StreamedDocument {
  private failure: Failure | undefined;
  private isInvalid = false;

  constructor(
    private readonly assembly: Assembly,
    private readonly tasks: Tasks,
    private readonly printOutcome: (outcome: Outcome) => Promise<void>,
  ) {}

  /** After a failure, the parts that follow are of no use. */
  get hasFailed(): boolean {
    return this.failure !== undefined;
  }

  /** With no outcome, the part has failed, and the members before the one at fault are still to be given. */
  async add(job: Job<Part>, outcome: Outcome | undefined): Promise<void> {
    if (this.failure) return;
    if (outcome) return this.take(job.work, outcome);
    for (const work of eachMember(job.work)) if (!this.failure) await this.tryPart({ ...job, work });
  }

  /** Tells whether the document counts as refused or invalid. */
  async end(job: Job<Part>, { error, mayRefer }: Extract<ListEvent, { kind: "end" }>): Promise<boolean> {
    const { work } = job;
    if (error) this.failure ??= { error, document: new Document(work.file, new Uint8Array(), undefined) };
    if (work.hasRoot) await this.tryPart(job);
    const { assembly, failure } = this;
    await assembly.end({ root: new PartDocument(work), failure, mayRefer });
    if (failure && !assembly.reportsFailure) printError(failure.document.formatError(failure.error));
    return this.isInvalid || failure !== undefined;
  }

  private async tryPart(job: Job<Part>): Promise<void> {
    const outcome = await runPart(this.tasks, job).catch((error) => {
      this.failure ??= { error, document: new PartDocument(job.work) };
    });
    if (outcome) await this.take(job.work, outcome);
  }

  private async take(part: Part, outcome: Outcome): Promise<void> {
    this.isInvalid ||= outcome.failures > 0;
    await this.assembly.add(outcome.notes[0], () => new PartDocument(part));
    await this.printOutcome(outcome);
  }
}
