// Cuts JSON text into documents, and their lists into runs of members. It follows only strings and brackets:
// `JSON.parse` sees every byte later, and finds what else is wrong.
import { CLOSE_ARRAY, CLOSE_OBJECT, COMMA, OPEN_ARRAY, OPEN_OBJECT } from "../json/characters.js";
import { QuadrilleError, quote } from "../json/errors.js";
import type { Position } from "../json/locate.js";
import { type Chunks, utf8Chunks } from "./chunks.js";
import type { Envelope, ListKey, Piece } from "./pieces.js";
import { EXHAUSTED, type Mark, Scanner, TEXT_START } from "./scanner.js";
import { type Span, SplicedText, spanOf, valueIn } from "./spans.js";

export interface SplitOptions {
  /** Whether an array of the root, or the root itself, is a list whose members are cut out. */
  splits(key: ListKey): boolean;
  /** A run ends with the member that brings it to this size. */
  readonly runBytes: number;
  /** The most that a member may have, or a document less its members. */
  readonly maxBytes: number;
}

/** The list that is being read. */
interface List {
  readonly key: ListKey;
  /** How many brackets are open between its members. */
  readonly depth: number;
  /** Where the member that is being read starts. */
  member: Mark;
  /** How many whole members are held, and so not yet given. */
  waiting: number;
  isAfterComma: boolean;
}

/** The document that is being read. */
class Root {
  readonly spans: Span[] = [];
  readonly holes = new Map<ListKey, number>();
  readonly repeats = new Map<ListKey, Position>();
  /** How many members of each list have been given. */
  readonly counts = new Map<ListKey, number>();
  size = 0;
  /** The comma or brace before the entry that is being read. */
  entry: Mark;
  /** That entry's array, while it is open and if it is no list. */
  array: { readonly key: string; readonly offset: number } | undefined = undefined;

  constructor(
    readonly start: Mark,
    readonly isArray: boolean,
  ) {
    this.entry = start;
  }

  /** `isOpen` is for a root whose last brace has not come. */
  envelope(isOpen: boolean): Envelope {
    const closer = isOpen && !this.isArray ? [spanOf("}", this.start)] : [];
    return { spans: [...this.spans, ...closer], holes: new Map(this.holes), repeats: new Map(this.repeats) };
  }
}

export class Splitter {
  readonly #scanner: Scanner;
  /** The first byte that is in no span yet. */
  #held: Mark;
  #root: Root | undefined = undefined;
  #lastRoot: Root | undefined = undefined;
  #list: List | undefined = undefined;
  readonly #pieces: Piece[] = [];
  #hasStopped = false;

  /** `from` is where in its text the first byte stands. */
  constructor(
    private readonly options: SplitOptions,
    from = TEXT_START,
  ) {
    this.#scanner = new Scanner(from);
    this.#held = from;
  }

  /** Whether a fault has ended the reading. */
  get hasStopped(): boolean {
    return this.#hasStopped;
  }

  /** How far it has read. After a document, that is where the next may start. */
  get mark(): Mark {
    return this.#scanner.mark();
  }

  /** Where the document that is being read starts. */
  get start(): Mark | undefined {
    return this.#root?.start;
  }

  /** The array of the root that is being read, if it is no list, and its size so far. */
  get unsplit(): { readonly key: string; readonly size: number } | undefined {
    const array = this.#root?.array;
    return array && { key: array.key, size: this.#scanner.offset - array.offset };
  }

  /** What has come so far of the document that the last run is from. */
  get envelope(): Envelope {
    return (this.#lastRoot as Root).envelope(true);
  }

  /** Takes the next bytes, and gives the pieces that they complete. Each is cut when it is asked for. */
  *push(chunk: Uint8Array): Generator<Piece> {
    const scanner = this.#scanner;
    scanner.append(chunk, this.#root ? this.#held.offset : scanner.offset);
    while (!this.#hasStopped) {
      const byte = scanner.next(this.#list?.depth ?? 1);
      if (this.#fits() && byte !== EXHAUSTED) this.#take(byte);
      if (this.#pieces.length > 0) yield* this.#pieces.splice(0);
      if (byte === EXHAUSTED) return;
    }
  }

  /** Gives what is left where the text ends. */
  finish(): Piece[] {
    if (this.#root && !this.#hasStopped) this.#breakOff();
    return this.#pieces.splice(0);
  }

  #take(byte: number): void {
    const [root, list] = [this.#root, this.#list];
    const { depth } = this.#scanner;
    if (!root) this.#startDocument(byte);
    // A line end in a string: a quote is missing, and what follows would be read inside out.
    else if (byte < COMMA) this.#breakOff();
    else if (!list) this.#takeInRoot(root, byte, depth);
    else if (byte === COMMA) this.#passComma(list);
    else if (depth < list.depth && byte === CLOSE_ARRAY) this.#closeList(list);
    else if (depth < list.depth) this.#breakOff();
  }

  #startDocument(byte: number): void {
    const start = this.#scanner.mark(1);
    if (byte === OPEN_ARRAY || byte === OPEN_OBJECT) {
      this.#held = start;
      this.#root = new Root(start, byte === OPEN_ARRAY);
      this.#lastRoot = this.#root;
      if (byte === OPEN_ARRAY && this.options.splits(undefined)) this.#openList(this.#root, undefined);
      return;
    }
    const found = byte < 0x80 ? quote(String.fromCharCode(byte)) : "other text";
    const message = `malformed JSON: expected an object or an array but found ${found}`;
    this.#breakOff(new QuadrilleError("invalid-json", message, { line: start.line, column: start.column }));
  }

  #takeInRoot(root: Root, byte: number, depth: number): void {
    const scanner = this.#scanner;
    if (depth === 0) this.#endDocument(root);
    else if (byte === COMMA) root.entry = scanner.mark(1);
    else if (byte === CLOSE_ARRAY || byte === CLOSE_OBJECT) root.array = undefined;
    else if (byte === OPEN_ARRAY && !root.isArray && root.entry.offset >= this.#held.offset) {
      const afterComma = { ...root.entry, offset: root.entry.offset + 1 };
      const [key] = Object.keys(valueIn("{", scanner.span(afterComma, scanner.offset), "]}") ?? {});
      if (key !== undefined && this.options.splits(key)) this.#openList(root, key);
      else if (key !== undefined) root.array = { key, offset: scanner.offset };
    }
  }

  #openList(root: Root, key: ListKey): void {
    const member = this.#scanner.mark();
    if (root.holes.has(key)) {
      this.#keep(root, root.entry.offset);
      if (!root.repeats.has(key)) root.repeats.set(key, { line: member.line, column: member.column - 1 });
    } else {
      this.#keep(root, member.offset);
      root.holes.set(key, root.spans.length);
      root.spans.push(spanOf("]", member));
    }
    this.#held = member;
    this.#list = { key, depth: this.#scanner.depth, member, waiting: 0, isAfterComma: false };
  }

  #passComma(list: List): void {
    const scanner = this.#scanner;
    const comma = scanner.offset - 1;
    if (scanner.isBlank(list.member.offset, comma)) {
      this.#breakOff();
      return;
    }
    list.waiting++;
    list.member = scanner.mark();
    list.isAfterComma = true;
    if (comma - this.#held.offset >= this.options.runBytes) this.#giveRun(list, comma);
  }

  #closeList(list: List): void {
    const scanner = this.#scanner;
    const bracket = scanner.offset - 1;
    if (!scanner.isBlank(list.member.offset, bracket)) list.waiting++;
    else if (list.isAfterComma) {
      this.#breakOff();
      return;
    }
    this.#giveRun(list, bracket);
    this.#list = undefined;
    this.#held = scanner.mark();
    if (scanner.depth === 0) this.#endDocument(this.#root as Root);
  }

  #giveRun(list: List, end: number): void {
    const { key, waiting } = list;
    if (waiting === 0) return;
    const { counts } = this.#root as Root;
    const index = counts.get(key) ?? 0;
    counts.set(key, index + waiting);
    this.#pieces.push({ kind: "run", key, index, span: this.#scanner.span(this.#held, end) });
    this.#held = list.member;
    list.waiting = 0;
  }

  #endDocument(root: Root): void {
    const { start } = root;
    const { offset } = this.#scanner;
    if (root.holes.size === 0)
      this.#pieces.push({ kind: "document", span: this.#scanner.span(start, offset), start });
    else {
      this.#keep(root, offset);
      this.#pieces.push({ kind: "end", envelope: root.envelope(false), start });
    }
    this.#root = undefined;
    this.#held = this.#scanner.mark();
  }

  /** Adds what is held, as far as an offset, to the envelope. */
  #keep(root: Root, end: number): void {
    if (end <= this.#held.offset) return;
    root.spans.push(this.#scanner.span(this.#held, end));
    root.size += end - this.#held.offset;
  }

  /** Refuses a member, a document less its members, or the space between two, that has grown too large. */
  #fits(): boolean {
    const [root, list] = [this.#root, this.#list];
    const { maxBytes } = this.options;
    const { offset } = this.#scanner;
    const size = list ? offset - list.member.offset - 1 : (root?.size ?? 0) + offset - this.#held.offset;
    if (size <= maxBytes) return true;
    const { offset: before, ...position } = list?.member ?? root?.start ?? this.#held;
    const message = `${list ? "a member" : "the input"} has more than ${maxBytes} bytes of text; the option maxBytes raises the limit`;
    this.#breakOff(
      new QuadrilleError("limit-exceeded", message, { option: "maxBytes", ...(before > 0 && position) }),
    );
    return false;
  }

  /** Gives what is whole of a document, and why it goes no further: an error, or else the first fault of what is held. */
  #breakOff(given?: QuadrilleError): void {
    this.#hasStopped = true;
    const [root, list, scanner] = [this.#root, this.#list, this.#scanner];
    if (!root?.holes.size) {
      const start = this.#held;
      this.#pieces.push(
        given
          ? { kind: "fault", error: given }
          : { kind: "document", span: scanner.span(start, scanner.offset), start },
      );
      return;
    }
    let error = given;
    if (list) {
      const rest = scanner.span(list.member, given ? list.member.offset : scanner.offset);
      error ??= new SplicedText([spanOf(list.isAfterComma ? "[0," : "[", rest), rest]).fault();
      // A number that the text ends in may have lost digits.
      const isWhole = typeof (valueIn("", rest, "") ?? 0) !== "number";
      if (isWhole) list.waiting++;
      this.#giveRun(list, isWhole ? scanner.offset : list.member.offset - 1);
    } else {
      error ??= new SplicedText([...root.spans, scanner.span(this.#held, scanner.offset)]).fault();
      this.#keep(root, root.entry.offset);
    }
    this.#pieces.push({ kind: "end", envelope: root.envelope(true), start: root.start, error });
  }
}

/** The pieces of a text, chunk by chunk, so that there is no promise for each piece. */
export async function* piecesIn(chunks: Chunks, splitter: Splitter): AsyncGenerator<Iterable<Piece>> {
  for await (const chunk of utf8Chunks(chunks)) {
    yield splitter.push(chunk);
    if (splitter.hasStopped) return;
  }
  yield splitter.finish();
}
