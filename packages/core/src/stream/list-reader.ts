// Reads the members of one document as they come, each under what has come of the root.
import { QuadrilleError } from "../json/errors.js";
import { below, type Place, TOP } from "../json/place.js";
import { equal, type Json, type JsonObject, NONE, setKey } from "../json/values.js";
import type { Key } from "../jsonld/context/key.js";
import { dropFloating, GRAPH_KEY } from "../jsonld/expand/keywords.js";
import { asItems, type Entry, type Item, NodeObject } from "../jsonld/tree.js";
import { hasRelativeIris } from "../read/diagnose.js";
import { interpret } from "../read/interpret.js";
import { readRoot, readTops, refuseRepairs, rootInGraph, rootsAlone } from "../read/read.js";
import { type EngineState, isUnderImplied, type ReadNode, type ReadOptions } from "../read/reading.js";
import { RepairingExpander } from "../read/repairing-expander.js";
import { visitMembers } from "../read/values.js";
import { entryAt, hasMembersApart, isGraphKey, lateKeyError, settingsOf } from "./list.js";
import type { Envelope, Run } from "./pieces.js";
import { SplicedText, spanOf } from "./spans.js";

class MemberExpander extends RepairingExpander {
  member(root: NodeObject, key: Key, json: Json, place: Place): Item[] {
    this.rootSource = root.source as JsonObject;
    return asItems(this.element(root.scope, key, json, place));
  }
}

const valuesOf = ({ span }: Run): Json[] =>
  new SplicedText([spanOf("[", span), span, spanOf("]", span)]).parse() as Json[];

const contextOf = ({ object }: ReadNode): Json | undefined => (object.source as JsonObject)["@context"];

/** Each run that it is given is one member. */
export class ListReader {
  readonly #blankScope = {};
  /** The root as far as it had come at the first member of the last list. */
  #head: ReadNode | undefined = undefined;
  #headKey: string | undefined = undefined;
  /** The members that wait for the rest of the root. */
  readonly #held: Run[] = [];
  #heldBytes = 0;
  /** Whether so much has waited that the members are given without the rest. */
  #isHurried = false;
  /** The root that the first member was given under, and its key. */
  #first: { readonly root: ReadNode; readonly key: string } | undefined = undefined;

  /** `isList` tells a list from another array of a key that may have one. */
  constructor(
    private readonly engine: EngineState,
    private readonly options: ReadOptions,
    private readonly isList: (root: NodeObject, key: string) => boolean,
  ) {}

  *take(run: Run, envelope: () => Envelope): Generator<ReadNode> {
    const { key } = run;
    if (key === undefined) {
      const [json = null] = valuesOf(run);
      yield* rootsAlone(readTops(json, this.engine, this.options, this.#blankScope, below(TOP, run.index)));
      return;
    }
    if (key !== this.#headKey) this.#head = this.#read(new SplicedText(envelope().spans).parse(), true);
    this.#headKey = key;
    const head = this.#head as ReadNode;
    if (
      this.#held.length === 0 &&
      (this.#isHurried || this.#isSettled(head, key)) &&
      this.#isList(head, key)
    ) {
      const members = this.#membersOf(head, run);
      if (this.#isHurried || !members.some((member) => this.#needsBase(head, member))) {
        yield* this.#give(head, key, members);
        return;
      }
    }
    this.#held.push(run);
    this.#heldBytes += run.span.bytes.length;
    if (this.#heldBytes <= this.engine.limits.maxBytes) return;
    if (!this.#held.every((held) => this.#isList(head, held.key as string))) throw this.#tooLarge(run);
    this.#isHurried = true;
    yield* this.#release(head);
  }

  /** Gives the members that have waited, and returns the root without its members, if it has a list. */
  *end(envelope: Envelope, isWhole: boolean): Generator<ReadNode, ReadNode | undefined> {
    const json = new SplicedText(envelope.spans).parse() as JsonObject;
    if (Array.isArray(json)) return undefined;
    let root = this.#read(json, true);
    const keys = [...envelope.holes.keys()] as string[];
    const others = keys.filter((key) => !this.#isList(root, key));
    // Those arrays turn out to be values like any other.
    for (const key of others)
      setKey(json, key, this.#held.filter((run) => run.key === key).flatMap(valuesOf));
    if (others.length > 0 || this.options.strict) root = this.#read(json, !isWhole);
    if (others.length === keys.length && !this.#first) {
      if (isWhole) yield* rootsAlone([root]);
      return undefined;
    }
    this.#refuseLateKeys(root);
    yield* this.#release(root, others);
    return root;
  }

  #read(json: Json, isPartial: boolean): ReadNode {
    const root = readRoot(
      json,
      this.engine,
      isPartial ? { ...this.options, strict: false } : this.options,
      this.#blankScope,
    );
    return { object: root.object, reading: { ...root.reading, options: this.options } };
  }

  #isList({ object }: ReadNode, key: string): boolean {
    return hasMembersApart(object, key) && this.isList(object, key);
  }

  /** Whether no key that is still to come is likely to change what the members mean. */
  #isSettled(head: ReadNode, key: string): boolean {
    const { object } = head;
    return (
      contextOf(head) !== undefined &&
      (object.types !== undefined || !object.scope.hasScopedTerms || isGraphKey(object, key))
    );
  }

  /** Under the implied context, the root's id is the base. */
  #needsBase({ object }: ReadNode, member: ReadNode): boolean {
    return (
      object.id === undefined &&
      this.options.base === undefined &&
      isUnderImplied(object.scope) &&
      hasRelativeIris(member)
    );
  }

  #membersOf(root: ReadNode, run: Run): ReadNode[] {
    const { object, reading } = root;
    const key = run.key as string;
    const [json = null] = valuesOf(run);
    const expander = new MemberExpander(this.engine, this.options);
    const place = below(below(TOP, key), run.index);
    if (isGraphKey(object, key)) {
      const nodes = dropFloating(expander.member(object, GRAPH_KEY, json, place)) as NodeObject[];
      return nodes.map((node) => (object.isDescribed ? { object: node, reading } : rootInGraph(root, node)));
    }
    const entry = entryAt(object, key) as Entry;
    const members: ReadNode[] = [];
    visitMembers(entry.items && expander.member(object, entry.key, json, place), (item) => {
      const meaning = interpret(item, entry, root);
      if (meaning instanceof NodeObject) members.push({ object: meaning, reading });
    });
    return members;
  }

  *#give(root: ReadNode, key: string, members: readonly ReadNode[]): Generator<ReadNode> {
    for (const member of members) {
      const { object } = member;
      // What was repaired in the shared context shows once, on the first member.
      if (!this.#first)
        object.findings = root.object.findings?.concat(object.findings ?? NONE) ?? object.findings;
      this.#first ??= { root, key };
      if (this.options.strict) refuseRepairs(member);
      yield member;
    }
  }

  *#release(root: ReadNode, except: readonly string[] = NONE): Generator<ReadNode> {
    for (const run of this.#held.splice(0)) {
      const key = run.key as string;
      if (!except.includes(key)) yield* this.#give(root, key, this.#membersOf(root, run));
    }
  }

  /** Members have been given, and the rest of the root says that they mean something else. */
  #refuseLateKeys(root: ReadNode): void {
    if (!this.#first) return;
    const { root: early, key } = this.#first;
    const meaningUnder = ({ object, reading }: ReadNode): Json => [
      settingsOf(object, isGraphKey(object, key)),
      this.#isHurried ? reading.base : null,
    ];
    if (!equal(meaningUnder(early), meaningUnder(root))) throw lateKeyError();
  }

  #tooLarge({ span: { line, column } }: Run): QuadrilleError {
    const message = `the input has more than ${this.engine.limits.maxBytes} bytes of text outside its lists; the option keys names a list, and maxBytes raises the limit`;
    return new QuadrilleError("limit-exceeded", message, { option: "maxBytes", line, column });
  }
}
