import { collect, type Diagnostic, type Report } from "../json/diagnostics.js";
import { invalidArgument, quote } from "../json/errors.js";
import { withinStack } from "../json/limits.js";
import { TOP } from "../json/place.js";
import { copy, type Json, NONE } from "../json/values.js";
import { TOP_KEY } from "../jsonld/context/key.js";
import { dropFloating } from "../jsonld/expand/keywords.js";
import { resolveIri } from "../jsonld/iri.js";
import type { ExpandedInput } from "../jsonld/operation.js";
import { NodeObject } from "../jsonld/tree.js";
import { idIn } from "../read/arguments.js";
import { detach } from "../read/detach.js";
import { diagnose } from "../read/diagnose.js";
import { requireNode } from "../read/node-base.js";
import { readTops } from "../read/read.js";
import type { Reading, ReadNode } from "../read/reading.js";
import type { Iri, LdNode } from "../vocabulary/node-types.js";
import { accountsOf } from "./accounts.js";
import { Batch, innerAccounts, type Plan, Planner } from "./document-changes.js";
import { DocumentIndex } from "./document-index.js";
import { DocumentLinks } from "./document-links.js";
import type { LdDocument } from "./document-types.js";
import { documentOf, NODE_WRITER } from "./editing.js";
import { inspectable } from "./inspectable.js";
import { SOURCE } from "./node.js";

/** One reading of a document's JSON, with what is worked out from it when it is first needed. */
export class Snapshot {
  #links: DocumentLinks | undefined;
  #planner: Planner | undefined;

  /** `reading` has the options and the scope of blank nodes, which an empty array has no node to carry. */
  constructor(
    readonly source: Json,
    readonly tops: readonly ReadNode[],
    readonly reading: Reading,
  ) {}

  get links(): DocumentLinks {
    this.#links ??= withinStack(() => new DocumentLinks(new DocumentIndex(this.tops), NODE_WRITER));
    return this.#links;
  }

  get planner(): Planner {
    const { reading } = this;
    const host = this.tops[0] ?? {
      object: new NodeObject(TOP, {}, reading.engine.cache.initial, TOP_KEY),
      reading,
    };
    this.#planner ??= new Planner(this.source, this.links.index, host);
    return this.#planner;
  }

  after(changes: Batch["changes"]): Snapshot {
    const { engine, options, blankScope } = this.reading;
    const source = this.planner.apply(changes);
    return snapshotOf(
      source,
      readTops(source, engine, { ...options, strict: false }, blankScope),
      this.reading,
    );
  }
}

export const snapshotOf = (
  source: Json,
  tops: readonly ReadNode[],
  { engine, options }: Pick<Reading, "engine" | "options">,
): Snapshot =>
  new Snapshot(source, tops, tops[0]?.reading ?? { engine, options, base: null, tops: NONE, blankScope: {} });

/** The `LdDocument` of a snapshot and some changes to it. `document-types.ts` has its contract. */
class Document implements ExpandedInput {
  #snapshot: Snapshot;
  /** The changes that wait are the first `#count` of this batch. Later documents add theirs to it. */
  #batch: Batch | undefined;
  readonly #count: number;
  #roots: readonly LdNode[] | undefined;
  #diagnostics: readonly Diagnostic[] | undefined;

  constructor(snapshot: Snapshot, batch?: Batch) {
    this.#snapshot = snapshot;
    this.#batch = batch;
    this.#count = batch?.changes.length ?? 0;
    // An assertion of deep equality looks here, and so does not take two documents that differ for equal.
    Object.defineProperty(this, SOURCE, { enumerable: true, get: () => this.#current.source });
    Object.freeze(this);
  }

  static snapshotIn(value: unknown): Snapshot | undefined {
    return typeof value === "object" && value !== null && #snapshot in value ? value.#current : undefined;
  }

  static is(value: unknown): boolean {
    return typeof value === "object" && value !== null && #snapshot in value;
  }

  get roots(): readonly LdNode[] {
    const { index, family } = this.#current.links;
    this.#roots ??= Object.freeze([
      ...new Set(index.roots.map((root) => family.nodeOf(index.describe(root)))),
    ]);
    return this.#roots;
  }

  get diagnostics(): readonly Diagnostic[] {
    const { tops, reading } = this.#current;
    const report = (add: Report): void => {
      for (const top of tops) diagnose(top, add);
    };
    this.#diagnostics ??= Object.freeze(withinStack(() => collect(reading.engine.severities, report)));
    return this.#diagnostics;
  }

  node(id: unknown): LdNode | undefined {
    const { links, reading } = this.#current;
    const iri = idIn(id, reading.engine.registry);
    if (iri === undefined) throw invalidArgument(`${quote(id)} is no id`);
    const found =
      links.index.withId(typeof id === "string" ? id : iri) ??
      links.index.withId(resolveIri(iri, reading.base));
    return found && links.family.nodeOf(found);
  }

  nodes(type?: Iri): LdNode[] {
    const { index, family } = this.#current.links;
    const nodes = index.all().map((readNode) => family.nodeOf(readNode));
    return type === undefined ? nodes : nodes.filter((node) => node.is(type));
  }

  put(node: LdNode): Document {
    const links = documentOf(node);
    if (
      links?.edited.has(node.id as string) &&
      links.index.withId(node.id as string)?.object !== requireNode(node).object
    )
      throw invalidArgument(
        `${quote(node.id)} was edited both itself and through a reference; put one edit at a time`,
      );
    const others = [...(links?.edited.values() ?? NONE)];
    let document = this.#change((planner) => planner.put(node));
    for (const edited of others) document = document.put(edited);
    // Putting an account undoes the edit of one that stands inside it.
    const accounts = [node, ...others].flatMap((each) => accountsOf(requireNode(each)));
    if (links && accounts[1])
      for (const account of innerAccounts(accounts.filter((account) => !links.index.isUnedited(account))))
        document = document.#change((planner) => planner.putAccount(account));
    return document;
  }

  remove(target: unknown): Document {
    return this.#change((planner) => planner.remove(target));
  }

  toJSON(): Json {
    return copy(this.#current.source);
  }

  "~expanded"(): ReturnType<ExpandedInput["~expanded"]> {
    const { tops, reading } = this.#current;
    return { items: dropFloating(tops.map((top) => detach(top, false))), environment: reading.engine.exact };
  }

  get #current(): Snapshot {
    const batch = this.#batch;
    if (batch) this.#snapshot = withinStack(() => this.#snapshot.after(batch.changes.slice(0, this.#count)));
    this.#batch = undefined;
    return this.#snapshot;
  }

  #change(plan: (planner: Planner) => Plan): Document {
    const waiting = this.#batch;
    if (waiting?.changes.length === this.#count) {
      try {
        if (waiting.take(withinStack(() => plan(this.#snapshot.planner))))
          return new InspectableDocument(this.#snapshot, waiting);
      } catch {
        // The node may stand in a change that waits. If the fault is another, it is thrown again below.
      }
    }
    const planned = withinStack(() => plan(this.#current.planner));
    if (planned.changes.length === 0) return this;
    const batch = new Batch();
    batch.take(planned);
    return new InspectableDocument(this.#snapshot, batch);
  }
}

const InspectableDocument = /* @__PURE__ */ inspectable(Document, (document) =>
  (document as Document).toJSON(),
);

export const documentFrom = (snapshot: Snapshot): LdDocument =>
  new InspectableDocument(snapshot) as unknown as LdDocument;

/** The reading behind an `LdDocument`; nothing for any other value. */
export const snapshotIn = (value: unknown): Snapshot | undefined => Document.snapshotIn(value);

/**
 * Whether a value is an `LdDocument`, and not a node or JSON.
 *
 * @example
 * const roots = isDocument(input) ? input.roots : engine.readAll(input);
 */
export const isDocument = (value: unknown): value is LdDocument => Document.is(value);
