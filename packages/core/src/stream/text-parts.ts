// The documents of a text that can be read only once, with the long ones in parts.
import { limitError } from "../json/limits.js";
import { TOP } from "../json/place.js";
import { equal, type Json } from "../json/values.js";
import type { LdDocument } from "../nodes/document-types.js";
import type { Reader } from "../nodes/reading-parts.js";
import type { Chunks } from "./chunks.js";
import { LIST_KEYS, lateKeyError } from "./list.js";
import { type ListFacts, listOf } from "./parts.js";
import { type Envelope, type ListKey, type Run, spansWith } from "./pieces.js";
import { SplicedText, spanOf } from "./spans.js";
import { piecesIn, Splitter } from "./splitter.js";

export interface TextPart {
  /** A whole document, or one with some of its members. */
  readonly json: Json;
  /** A whole document has none. The last part of any other has no index, and the root alone. */
  readonly list?: { readonly key: ListKey; readonly index: number | undefined };
}

export interface TextPartOptions {
  /** Reads a root leniently, to learn what its list means. */
  read(root: Json): LdDocument | Promise<LdDocument>;
  /** The keys of a root whose arrays may be long. */
  readonly keys?: readonly string[] | undefined;
  /** Whether the text is known to have a root's context, id and type before its list, so that no member waits for them. */
  readonly streamingProfile?: boolean | undefined;
}

const RUN_BYTES = 64 * 1024;

const jsonOf = (envelope: Envelope, run?: Run): Json =>
  new SplicedText(run ? spansWith(envelope, run) : envelope.spans).parse();

const partOf = (envelope: Envelope, run: Run): TextPart => ({ json: jsonOf(envelope, run), list: run });

/** One document's runs. They wait for the rest of the root, unless that cannot change what they mean. */
class HeldRuns {
  readonly #runs: Run[] = [];
  #size = 0;
  /** Whether runs have been given under the head. */
  #hasGiven = false;

  constructor(
    private readonly head: Envelope,
    private readonly facts: ListFacts | undefined,
    private readonly reader: Reader,
    private readonly options: TextPartOptions,
  ) {}

  *take(run: Run): Generator<TextPart> {
    const { facts, reader, head } = this;
    this.#runs.push(run);
    this.#size += run.span.bytes.length;
    const isFull = this.#size > reader.limits.maxBytes;
    if (facts && !facts.hasMembersApart) {
      if (isFull) throw limitError(reader.limits, "maxBytes", TOP);
    } else if (!facts || facts.isSettled || this.options.streamingProfile || isFull) {
      this.#hasGiven = true;
      for (const held of this.#runs.splice(0)) yield partOf(head, held);
    }
  }

  /** `facts` are those of the whole root. */
  *end(envelope: Envelope, key: ListKey, facts: ListFacts | undefined): Generator<TextPart> {
    if (this.#hasGiven && !equal(this.facts?.meaning ?? null, facts?.meaning ?? null)) throw lateKeyError();
    if (facts?.hasMembersApart === false) {
      const spans = this.#runs.flatMap(({ span }, index) => (index > 0 ? [spanOf(",", span), span] : span));
      yield {
        json: new SplicedText(
          envelope.spans.toSpliced(envelope.holes.get(key) as number, 0, ...spans),
        ).parse(),
      };
      return;
    }
    for (const run of this.#runs) yield partOf(envelope, run);
    yield { json: jsonOf(envelope), list: { key, index: undefined } };
  }
}

/** Where the text breaks off, it gives what came before and then throws. */
export async function* textParts(
  reader: Reader,
  chunks: Chunks,
  options: TextPartOptions,
): AsyncGenerator<TextPart> {
  const { keys = LIST_KEYS } = options;
  /** The list of the document that is being read. */
  let list: { readonly key: ListKey; runs?: HeldRuns } | undefined;
  const splits = (key: ListKey): boolean => {
    if (key === undefined || keys.includes(key)) list ??= { key };
    return list !== undefined && list.key === key;
  };
  const splitter = new Splitter({ splits, runBytes: RUN_BYTES, maxBytes: reader.limits.maxBytes });
  const factsOf = async (envelope: Envelope): Promise<ListFacts | undefined> =>
    list?.key === undefined ? undefined : listOf(await options.read(jsonOf(envelope)), list.key);
  for await (const pieces of piecesIn(chunks, splitter)) {
    for (const piece of pieces) {
      if (piece.kind === "fault") throw piece.error;
      if (piece.kind === "document") yield { json: new SplicedText([piece.span]).parse() };
      else if (list) {
        const envelope = piece.kind === "run" ? splitter.envelope : piece.envelope;
        list.runs ??= new HeldRuns(envelope, await factsOf(envelope), reader, options);
        if (piece.kind === "run") yield* list.runs.take(piece);
        else {
          yield* list.runs.end(envelope, list.key, await factsOf(envelope));
          if (piece.error) throw piece.error;
          list = undefined;
        }
      }
    }
  }
}
