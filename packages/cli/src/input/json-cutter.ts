// Cuts JSON text into its documents, and a large one into parts. It first surveys a document, to see whether it is large
// and what its root says, and then goes back to cut it.
import {
  type Envelope,
  LIST_KEYS,
  type ListKey,
  listOf,
  type Mark,
  type Piece,
  type Span,
  SplicedText,
  Splitter,
  TEXT_START,
} from "@quadrille/core/internal";
import type { Batch, Part } from "./batch.js";
import type { DocumentReader } from "./document-reader.js";
import type { Tape } from "./tape.js";

/** A smaller document is read whole. It must fit in a tape's memory. */
export const STREAMED_ABOVE = 4 * 1024 * 1024;
/** A part of this size is mostly garbage again before the collector has had to copy it. */
const RUN_BYTES = 128 * 1024;

/** How a command takes a large document. */
export interface ListPolicy {
  /** Whether it must have the whole root before the first member, as it must to print the one around the others. */
  readonly needsRoot: boolean;
  /** Up to this size it takes a document whole in which one member may refer to another. */
  readonly wholeUpTo?: number;
}

export interface Cutting {
  readonly reader: DocumentReader;
  /** Without it, every document is read whole. */
  readonly lists: ListPolicy | undefined;
}

/** The parts of a document are followed by its end, with the error that it breaks off at. */
export type ListEvent =
  Part | { readonly kind: "end"; readonly last: Part; readonly error: unknown; readonly mayRefer: boolean };

/** How to read one document. */
interface Plan {
  readonly start: Mark;
  /** The key of the list to cut out. With `null` there is none. */
  readonly key: ListKey | null;
  /** What the members are read under, once that is known. */
  readonly envelope?: Envelope;
  readonly mayRefer?: boolean;
}

export class JsonCutter {
  private readonly threshold: number;
  private readonly maxBytes: number;
  /** Small documents that are not given yet. The first waits until it is known whether it is the only one. */
  private small: Span[] = [];
  private isFirst = true;

  constructor(
    private readonly tape: Tape,
    private readonly file: string,
    private readonly cutting: Cutting,
  ) {
    this.maxBytes = cutting.reader.engine.limits.maxBytes;
    this.threshold = Math.min(STREAMED_ABOVE, this.maxBytes);
  }

  /** Returns false, having given nothing, for a text that is neither one well-bracketed document nor several. */
  async *cut(): AsyncGenerator<Batch | ListEvent, boolean> {
    let from: Mark | undefined = TEXT_START;
    let plan: Plan | undefined;
    while (from) {
      await this.tape.rewind(from.offset);
      if (plan?.envelope) {
        yield* this.flush();
        from = yield* this.stream(plan, plan.envelope);
        plan = undefined;
      } else {
        const found: Plan | boolean = yield* this.survey(from, plan);
        if (typeof found === "boolean") return found;
        plan = found;
        from = plan.start;
      }
    }
    return true;
  }

  private async *pieces(splitter: Splitter): AsyncGenerator<Iterable<Piece>> {
    for (let chunk = await this.tape.next(); chunk; chunk = await this.tape.next()) {
      yield splitter.push(chunk);
      if (splitter.hasStopped) return;
    }
    yield splitter.finish();
  }

  private *flush(isOnly = false): Generator<Batch> {
    if (this.small.length === 0) return;
    this.isFirst = false;
    yield { kind: "documents", file: this.file, spans: this.small.splice(0), isOnly };
  }

  /** Gives the small documents, up to one that must be read again by a plan. `tried` is the plan for the first. */
  private async *survey(from: Mark, tried: Plan | undefined): AsyncGenerator<Batch, Plan | boolean> {
    const { tape, threshold } = this;
    const { lists } = this.cutting;
    /** The list of the document that is being read. */
    let list: { key: ListKey; size: number; isProbed: boolean } | undefined;
    const isTried = (): boolean => tried !== undefined && splitter.start?.offset === tried.start.offset;
    const splits = (key: ListKey): boolean => {
      const isList = isTried() ? key === tried?.key : key === undefined || LIST_KEYS.includes(key);
      if (lists && isList) list ??= { key, size: 0, isProbed: false };
      return list !== undefined && list.key === key;
    };
    const splitter: Splitter = new Splitter({ splits, runBytes: RUN_BYTES, maxBytes: this.maxBytes }, from);
    /** The plan to cut out the array that is being read, where that has outgrown a size and the list has not. */
    const otherPlan = (size: number): Plan | undefined => {
      const { start, unsplit } = splitter;
      const isLonger = start && unsplit && unsplit.size > size && (list?.size ?? 0) < threshold;
      return lists && isLonger && !isTried() ? { start, key: unsplit.key } : undefined;
    };
    for await (const pieces of this.pieces(splitter)) {
      for (const piece of pieces) {
        const retry = "error" in piece && piece.error?.option === "maxBytes" && otherPlan(0);
        if (retry) return retry;
        if (piece.kind === "run") {
          (list as { size: number }).size += piece.span.bytes.length;
          continue;
        }
        const { offset: end } = splitter.mark;
        if (piece.kind === "end" && list) {
          const { start, envelope, error } = piece;
          const isSmall = end - start.offset <= threshold;
          if (!isSmall || (list.size > 0 && (error || envelope.repeats.size > 0)))
            return this.planFor(
              start,
              list.key,
              envelope,
              error || envelope.repeats.size > 0 ? Infinity : end - start.offset,
            );
          if (error) return yield* this.refuse(error, 0);
          this.small.push({ ...start, bytes: tape.slice(start.offset, end) });
        } else if (piece.kind === "fault") return yield* this.refuse(piece.error, 1);
        else if (piece.kind === "document" && !(splitter.hasStopped && tape.failure))
          this.small.push(piece.span);
        list = undefined;
      }
      const { start } = splitter;
      let plan = otherPlan(threshold);
      if (!plan && start && lists && list?.isProbed === false && tape.offset - start.offset > threshold) {
        list.isProbed = true;
        plan = await this.earlyPlanFor(start, list.key, splitter.envelope, lists);
      }
      if (plan) return plan;
      if (this.small.length > (this.isFirst && !start ? 1 : 0)) yield* this.flush();
      const mayGoBack = start && lists && !(isTried() && tried?.key === null);
      if (!this.isAtStart) await tape.release(mayGoBack ? start.offset : tape.offset);
    }
    if (tape.failure) return yield* this.refuse(tape.failure, 0);
    if (this.isFirst && this.small.length === 0)
      this.small.push({ ...splitter.mark, bytes: new Uint8Array() });
    yield* this.flush(this.isFirst && this.small.length === 1);
    return true;
  }

  /** Whether the text can still be taken for something else than JSON documents. */
  private get isAtStart(): boolean {
    return this.isFirst && this.tape.offset <= STREAMED_ABOVE;
  }

  /** Ends the text at a fault. With no more than `most` documents before it, it is a fault of the whole file. */
  private *refuse(error: unknown, most: number): Generator<Batch, false> {
    const isMalformed = (error as { code?: string }).code === "invalid-json" && !this.tape.failure;
    if (isMalformed && this.isAtStart && this.small.length <= most) return false;
    yield* this.flush();
    throw this.tape.failure ?? error;
  }

  /** What the root says of its list. A root that cannot be read says nothing, and each part will fail as it does. */
  private async probe(key: string, { spans }: Envelope): Promise<ReturnType<typeof listOf> | undefined> {
    try {
      const { bytes } = new SplicedText(spans);
      const reader = await this.cutting.reader.forText(bytes);
      return listOf(
        reader.engine.readDocument(bytes, { ...(await reader.optionsFor(bytes)), strict: false }),
        key,
      );
    } catch {
      return undefined;
    }
  }

  /** The plan for a document whose end has not come, if what is still to come cannot matter to its members. */
  private async earlyPlanFor(
    start: Mark,
    key: ListKey,
    envelope: Envelope,
    lists: ListPolicy,
  ): Promise<Plan | undefined> {
    if (key === undefined) return lists.wholeUpTo ? undefined : { start, key, envelope };
    const facts = lists.needsRoot ? undefined : await this.probe(key, envelope);
    return facts?.isSettled && facts.hasMembersApart ? { start, key, envelope } : undefined;
  }

  private async planFor(start: Mark, key: ListKey, envelope: Envelope, size: number): Promise<Plan> {
    const facts = key === undefined ? undefined : await this.probe(key, envelope);
    const mayRefer = !facts?.isMessage;
    const isWhole = mayRefer && size <= Math.min(this.cutting.lists?.wholeUpTo ?? 0, this.maxBytes);
    return isWhole || facts?.hasMembersApart === false
      ? { start, key: null }
      : { start, key, envelope, mayRefer };
  }

  /** Gives a document in parts, and returns where the next may start. */
  private async *stream(
    { start, key, mayRefer = true }: Plan,
    envelope: Envelope,
  ): AsyncGenerator<ListEvent, Mark | undefined> {
    const { tape, file } = this;
    const { needsRoot } = this.cutting.lists as ListPolicy;
    const shared = { kind: "part", file, start: this.isFirst ? undefined : start } as const;
    this.isFirst = false;
    // Each part repeats the envelope, which must not be most of the work.
    const runBytes = Math.max(
      Math.min(RUN_BYTES, this.maxBytes),
      new SplicedText(envelope.spans).bytes.length,
    );
    const splitter = new Splitter(
      { splits: (other) => other === key, runBytes, maxBytes: this.maxBytes },
      start,
    );
    let hasRun = false;
    for await (const pieces of this.pieces(splitter)) {
      for (const piece of pieces) {
        if (piece.kind === "run") {
          yield { ...shared, envelope, run: piece, hasRoot: needsRoot && !hasRun };
          hasRun = true;
        } else if (piece.kind === "end") {
          const last = {
            ...shared,
            envelope: piece.envelope,
            run: undefined,
            hasRoot: !(needsRoot && hasRun),
          };
          yield { kind: "end", last, error: piece.error && (tape.failure ?? piece.error), mayRefer };
          return piece.error ? undefined : splitter.mark;
        } else throw tape.failure ?? new Error("the file changed while it was being read");
      }
      await tape.release(tape.offset);
    }
    throw tape.failure ?? new Error("the file changed while it was being read");
  }
}
