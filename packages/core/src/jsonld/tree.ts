// The expanded form as objects of fixed shape. Expansion makes it, and all else starts from it.
// Each part knows its place in the source, which is what diagnostics and lossless edits need.
import type { Finding } from "../json/diagnostics.js";
import { QuadrilleError, quote } from "../json/errors.js";
import { type Place, pointerTo } from "../json/place.js";
import { type Json, NONE } from "../json/values.js";
import type { ActiveContext } from "./context/active-context.js";
import type { Key, TypeMeaning } from "./context/key.js";
import type { Direction } from "./context/term-definition.js";

export type Item = NodeObject | ValueObject | ListObject;

export class ValueObject {
  index: string | undefined = undefined;

  constructor(
    readonly place: Place,
    /** A scalar, or any JSON where the type is `@json`. */
    readonly value: Json,
    readonly type?: string,
    /** As written: the algorithms' results have it in lower case. */
    readonly language?: string,
    readonly direction?: Direction,
  ) {}
}

export class ListObject {
  index: string | undefined = undefined;

  constructor(
    readonly place: Place,
    readonly items: readonly Item[],
  ) {}
}

/** One key of a node object, and its expanded values. */
export class Entry implements Place {
  readonly step: string;
  readonly depth: number;
  /** `undefined` where expansion drops the key, or its value is null. */
  items: readonly Item[] | undefined = undefined;
  isReverse: boolean;
  /** What the expander had to say of this part, where it went on past a fault. */
  findings: Finding[] | undefined = undefined;

  constructor(
    readonly parent: Place,
    readonly key: Key,
    readonly source: Json,
  ) {
    this.step = key.name;
    this.depth = parent.depth + 1;
    this.isReverse = key.definition.isReverse;
  }
}

/** The keywords that few objects have. */
export class Keywords {
  readonly seen: string[] = [];
  graph: readonly Item[] | undefined = undefined;
  included: Item[] | undefined = undefined;
  index: string | undefined = undefined;
  /** Whether its source does not say all of it, as where its id, a type or a property is the key of the map that holds it. */
  isKeyed = false;
  /** The map whose key says something of it: the context and the term of that map, and the place of the key. */
  map: readonly [ActiveContext, Key, Place] | undefined = undefined;
  /** Whether it had a `@list` where no property holds one, which expansion drops. */
  lostList = false;
  // These end in a value object, a list or a set.
  value: Json | undefined = undefined;
  language: string | undefined = undefined;
  direction: Direction | undefined = undefined;
  list: readonly Item[] | undefined = undefined;
  set: Item | Item[] | undefined = undefined;
}

export class NodeObject {
  /** `null` where the id is a reserved word, which stands for nothing. */
  id: string | null | undefined = undefined;
  types: readonly TypeMeaning[] | undefined = undefined;
  entries: readonly Entry[] = NONE;
  keywords: Keywords | undefined = undefined;
  /** The context of its keys. */
  scope: ActiveContext;
  /** What the expander had to say of this part, where it went on past a fault. */
  findings: Finding[] | undefined = undefined;

  constructor(
    readonly place: Place,
    /** A JSON object, the string that refers to the node, or `null` for one that a container implies. */
    readonly source: Json,
    /** The context in force where it stands, before its own and its types'. */
    readonly outer: ActiveContext,
    /** The key that holds it. */
    readonly holder: Key,
  ) {
    this.scope = outer;
  }

  get index(): string | undefined {
    return this.keywords?.index;
  }

  set index(index: string | undefined) {
    this.ensureKeywords().index = index;
  }

  ensureKeywords(): Keywords {
    this.keywords ??= new Keywords();
    return this.keywords;
  }

  /** Whether it has a type, a property or included nodes. */
  get isDescribed(): boolean {
    return (
      this.types !== undefined ||
      this.keywords?.included !== undefined ||
      this.entries.some((entry) => entry.items !== undefined)
    );
  }

  /** Whether it has a language or a direction, which expansion keeps although they mean nothing on a node. */
  get isTagged(): boolean {
    return (this.keywords?.language ?? this.keywords?.direction) !== undefined;
  }

  /** Whether it has nothing but, perhaps, an id. */
  get isBare(): boolean {
    return this.keywords?.graph === undefined && this.index === undefined && !this.isDescribed;
  }
}

/** The nodes of a graph object: an object with `@graph`, and otherwise at most `@id` and `@index`. */
export function graphOf(item: Item): readonly Item[] | undefined {
  if (!(item instanceof NodeObject)) return undefined;
  const graph = item.keywords?.graph;
  return graph && !item.isDescribed && !item.isTagged ? graph : undefined;
}

/** The error for a node that has another index elsewhere (JSON-LD 1.1 API, section 7.2, step 6.8). */
export function conflictingIndexes(
  { id, index, place }: NodeObject,
  other: string | undefined,
): QuadrilleError {
  const message = `conflicting indexes: ${quote(id)} has both ${quote(other)} and ${quote(index)}`;
  return new QuadrilleError("conflicting indexes", message, { pointer: pointerTo(place) });
}

export function asItems(expanded: Item | Item[] | null): Item[] {
  if (expanded === null) return [];
  return Array.isArray(expanded) ? expanded : [expanded];
}

/** Visits every node object in and below some items, each before those that it holds. */
export function visitNodes(items: readonly Item[] | undefined, visit: (node: NodeObject) => void): void {
  for (const item of items ?? NONE) {
    if (item instanceof ListObject) visitNodes(item.items, visit);
    if (!(item instanceof NodeObject)) continue;
    visit(item);
    for (const entry of item.entries) visitNodes(entry.items, visit);
    visitNodes(item.keywords?.graph, visit);
    visitNodes(item.keywords?.included, visit);
  }
}
