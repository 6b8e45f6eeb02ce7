// What `put` and `remove` change in a document's JSON.

import { spellInto } from "../edit/placing.js";
import { spliceAll, updateAt, valueAt } from "../edit/source-edits.js";
import { contextsOf, keepsKey, keyedBy, outerOfDescription, outerUnderNone } from "../edit/standing.js";
import { invalidArgument, quote } from "../json/errors.js";
import { below, type Place, pathTo, pointerTo, TOP } from "../json/place.js";
import { asArray, equal, isObject, type Json, type JsonObject, NONE } from "../json/values.js";
import type { ActiveContext } from "../jsonld/context/active-context.js";
import { TOP_KEY } from "../jsonld/context/key.js";
import { GRAPH, ID, INDEX, LANGUAGE, LIST, TYPE } from "../jsonld/context/term-definition.js";
import { isBlankNode } from "../jsonld/iri.js";
import { Entry, type NodeObject, visitNodes } from "../jsonld/tree.js";
import { idIn } from "../read/arguments.js";
import { idOf } from "../read/ids.js";
import { requireNode, unwrapNode } from "../read/node-base.js";
import type { ReadNode } from "../read/reading.js";
import { endsAtNode, historyOf, joinContext, withContext } from "../read/source.js";
import type { LdNode } from "../vocabulary/node-types.js";
import { writeNormalized } from "../write/write.js";
import { accountsOf, descendsFrom, originalOf } from "./accounts.js";
import type { DocumentIndex } from "./document-index.js";

/** A change at a place in the JSON, or with no place a new top-level node. */
interface Change {
  readonly place: Place | undefined;
  readonly values: readonly Json[];
  readonly joins?: boolean;
}

/** The changes of one `put` or `remove`, and the nodes that they concern: by id, or else by their origin. */
export interface Plan {
  readonly changes: readonly Change[];
  readonly ids: readonly Json[];
}

/**
 * What names an account through all its versions. One that began as a string, as in a type map, needs its place too, which
 * must stay the same when the root joins a graph.
 */
function originOf({ source, place }: NodeObject): Json {
  const original = originalOf(source);
  return isObject(original) ? original : `${pointerTo(place).replace(/^\/@graph\/0/, "")} ${original}`;
}

/** An object's context, and a version of the object without it. */
function splitContext(json: Json): [Json | undefined, JsonObject] {
  const { "@context": context, ...rest } = json as JsonObject;
  descendsFrom(rest, json);
  return [context, rest];
}

/** Works out changes against one reading of a document. */
export class Planner {
  #byOriginal: Map<Json, ReadNode> | undefined = undefined;
  /** The top-level object that takes new members in its `@graph`, or the one root that has to join them in one. */
  readonly #top: ReadNode | undefined;

  constructor(
    private readonly source: Json,
    private readonly index: DocumentIndex,
    private readonly host: ReadNode,
  ) {
    const [only, other] = index.tops;
    this.#top = only && !other && (isObject(source) || this.#isWrapper(only)) ? only : undefined;
  }

  put(node: LdNode): Plan {
    const readNode = requireNode(node);
    const ids: Json[] = [];
    visitNodes([readNode.object], (object) => {
      if (!object.isBare) ids.push(idOf(object, readNode.reading) ?? originOf(object));
    });
    const changes = this.#putBack(readNode) ?? this.#replace(readNode) ?? [this.#add(readNode)];
    return { changes, ids: node.id === undefined ? ids : [node.id, ...ids] };
  }

  /** Puts back one account, if the document still has it. */
  putAccount(account: ReadNode): Plan {
    return { changes: this.#putBack(account) ?? NONE, ids: [account.object.id ?? ""] };
  }

  remove(target: unknown): Plan {
    const readNode = unwrapNode(target);
    const id = idIn(target, this.host.reading.engine.registry);
    if (id === undefined && !readNode) throw invalidArgument(`${quote(target)} is no id and no node`);
    const found = id === undefined ? this.#versionOf(readNode as ReadNode) : this.index.withId(id);
    const ids = [
      id ?? originOf((readNode as ReadNode).object),
      found && idOf(found.object, found.reading),
    ].filter((each) => each !== undefined);
    return { changes: found ? accountsOf(found).flatMap(withoutAccount) : NONE, ids };
  }

  /** The JSON after some changes, none of which is inside another. */
  apply(changes: readonly Change[]): Json {
    const { source } = this;
    const top = this.#top;
    const splices = changes.flatMap(({ place, values, joins }) =>
      place ? { path: [0, ...pathTo(place)], values, joins } : NONE,
    );
    const added = changes.flatMap(({ place, values }) => (place ? NONE : values));
    const [changed] = spliceAll([source], splices, descendsFrom) as Json[];
    if (changed !== undefined && added.length === 0) return changed;
    if (!top) return [...(changed as Json[]), ...added];
    if (this.#isWrapper(top)) {
      const { scope, place } = top.object;
      const key = Object.keys(top.object.source as JsonObject).find(
        (name) => scope.expandTerm(name) === "@graph",
      ) as string;
      return updateAt(changed as Json, [...pathTo(place), key], (members) => [
        ...asArray(members ?? NONE),
        ...added,
      ]);
    }
    // The one root becomes the first member of a graph, which takes over its context.
    const [context, root] = splitContext(changed ?? source);
    // A context that does not propagate would not reach the members.
    if (endsAtNode(context)) return [...asArray(changed ?? NONE), ...added];
    return withContext({ "@graph": changed === undefined ? added : [root, ...added] }, context);
  }

  #isWrapper({ object }: ReadNode): boolean {
    return object.keywords?.graph !== undefined && !object.isDescribed;
  }

  /** This document's version of an account, which may be from before or after some edits. */
  #versionOf({ object, reading }: ReadNode): ReadNode | undefined {
    if (reading.blankScope !== this.host.reading.blankScope) return undefined;
    this.#byOriginal ??= new Map(
      this.index
        .all()
        .flatMap(accountsOf)
        .map((account) => [originOf(account.object), account]),
    );
    return this.#byOriginal.get(originOf(object));
  }

  /** Puts each account of one of the document's own nodes where it stood. */
  #putBack(readNode: ReadNode): Change[] | undefined {
    const changes: Change[] = [];
    const accounts = accountsOf(readNode);
    for (const account of accounts) {
      let { source } = account.object;
      const old = this.#versionOf(account)?.object;
      if (!old) return undefined;
      if (old.holder !== account.object.holder && account.object.holder === TOP_KEY) {
        // A root that has since joined a graph leaves its context to the graph. If that has changed, it is written anew.
        const [context, member] = splitContext(source);
        if (context === (this.source as JsonObject)["@context"]) source = member;
        // That would merge several accounts, and double one that stands inside another.
        else if (accounts.length === 1) return undefined;
      }
      // Of several accounts, one may stand inside another, and one that has not changed must not undo that.
      if (old.source !== source || accounts.length === 1)
        changes.push(...inPlaceOf(old, source, keepsKey(old, account.object)));
    }
    return changes;
  }

  /** Puts a node in place of the first account of its id, and leaves no other. */
  #replace(readNode: ReadNode): Change[] | undefined {
    const { object, reading } = readNode;
    const id = idOf(object, reading);
    const isForeignBlank =
      isBlankNode(id ?? "") && reading.blankScope !== this.host.reading.blankScope && !reading.created;
    const version = this.#versionOf(readNode);
    const old = version
      ? this.index.describe(version)
      : id !== undefined && !isForeignBlank && this.index.withId(id);
    if (!old) return this.#describeInPlace(readNode);
    const [first, ...others] = accountsOf(old) as [ReadNode, ...ReadNode[]];
    const staysKeyed = keepsKey(first.object, object);
    const json =
      first.object.holder === TOP_KEY
        ? this.#asRoot(readNode, first)
        : this.#spell(readNode, first, staysKeyed ? outerOfDescription(first) : outerUnderNone(first));
    descendsFrom(json, first.object.source);
    return [...inPlaceOf(first.object, json, staysKeyed), ...others.flatMap(withoutAccount)];
  }

  /** A document that nests its nodes gets a reference that was edited where the reference stood. */
  #describeInPlace({ object, reading }: ReadNode): Change[] | undefined {
    if (reading.tops !== this.host.reading.tops || !this.#top || this.#isWrapper(this.#top)) return undefined;
    const { place, source } = object;
    const old = valueAt(this.source, pathTo(place));
    const wasReference = old !== undefined && old === originalOf(source);
    return wasReference ? inPlaceOf(object, source) : undefined;
  }

  #add(readNode: ReadNode): Change {
    const { object, reading } = readNode;
    if (
      reading.blankScope === this.host.reading.blankScope &&
      object.id === undefined &&
      !object.holder.isKeyword &&
      object.holder !== TOP_KEY
    ) {
      throw invalidArgument(
        `the node that stood at ${quote(pointerTo(object.place))} has no id, and is no longer in this document; get it from there again`,
      );
    }
    const { host } = this;
    const top = this.#top;
    if (top) return { place: undefined, values: [this.#spell(readNode, top, this.#contextOf(top))] };
    // The members of an array share no context, so the new one takes the first one's.
    return { place: undefined, values: [this.#asRoot(readNode, this.index.tops[0] ?? host)] };
  }

  /** A created node holds copies of the nodes that it was given. Those of this document's top level stay where they are. */
  #spell(guest: ReadNode, host: ReadNode, context: ActiveContext): JsonObject {
    const { reading } = guest;
    return spellInto(guest, host, context, (object) => {
      const own = reading.created && object.id && this.index.withId(object.id);
      return (
        !!own && this.index.isRoot(own) && equal(writeNormalized(own), writeNormalized({ object, reading }))
      );
    });
  }

  /** The context that a top-level object gives the members of its graph. */
  #contextOf({ object: { outer, source }, reading }: ReadNode): ActiveContext {
    // Its scope would not do, since the context of a type may propagate.
    const { "@context": own = [] } = source as JsonObject;
    const context = contextsOf(reading).embed(outer, own, TOP);
    return context.previous ?? context;
  }

  /** A node as a top-level object, under the context of another. */
  #asRoot(readNode: ReadNode, like: ReadNode): JsonObject {
    const context = this.#contextOf(like);
    const json = this.#spell(readNode, like, context);
    const own = (like.object.source as JsonObject)["@context"];
    if (json["@context"] === undefined) return withContext(json, own);
    return withContext(json, joinContext(historyOf(context), asArray(json["@context"])));
  }
}

/** Puts JSON where a node stood. In a map whose key no longer holds of it, it goes under `@none`. */
function inPlaceOf({ place, keywords, holder }: NodeObject, json: Json, staysKeyed = true): Change[] {
  const map = keywords?.map?.[2].parent;
  // An object that stood alone under a term for a map would be read as the map.
  const needsArray = place instanceof Entry && holder.definition.container & (LANGUAGE | INDEX | ID | TYPE);
  if (!map || staysKeyed) return [{ place, values: [needsArray ? [json] : json] }];
  return [
    { place, values: NONE },
    { place: below(map, "@none"), values: [json], joins: true },
  ];
}

/** Takes a description away. Where it is a value and has an id, a reference stays. */
function withoutAccount({ object }: ReadNode): Change[] {
  const { id, holder, place, keywords, outer } = object;
  const { container, type } = holder.definition;
  if (typeof id !== "string" || holder === TOP_KEY || holder.isKeyword) {
    // The key of a graph in an id map is a reference to that graph.
    if (container & GRAPH && container & ID) return [{ place, values: [{}] }];
    // A list, set or graph outlasts a member that stands with no array around it.
    const isSole =
      typeof place.step === "string" &&
      (container & LIST || /^@(graph|list|set)/.test(outer.expandTerm(place.step) ?? ""));
    return [{ place, values: isSole ? [[]] : NONE }];
  }
  return inPlaceOf(object, type === "@id" && !keywords?.map ? id : { "@id": id }, keyedBy(object) === "@id");
}

/** Changes that wait until the document is read again, so that a loop of puts costs one reading and not one for each. */
export class Batch {
  readonly changes: Change[] = [];
  readonly #ids = new Set<Json>();
  readonly #changed = new Set<string>();
  readonly #above = new Set<string>();

  /** Takes a plan, unless it was made in ignorance of a change that is waiting. */
  take({ changes, ids }: Plan): boolean {
    const paths = changes.flatMap(({ place }) => (place ? [pointersTo(place)] : []));
    const overlaps = (pointers: string[]): boolean =>
      this.#above.has(pointers[0] as string) || pointers.some((pointer) => this.#changed.has(pointer));
    if (ids.some((id) => this.#ids.has(id)) || paths.some(overlaps)) return false;
    for (const id of ids) this.#ids.add(id);
    for (const change of changes) this.changes.push(change);
    for (const [own, ...ancestors] of paths) {
      this.#changed.add(own as string);
      for (const ancestor of ancestors) this.#above.add(ancestor);
    }
    return true;
  }
}

/** The accounts that stand inside others of them, outermost first. */
export function innerAccounts(accounts: readonly ReadNode[]): ReadNode[] {
  const pointers = new Set(accounts.map(({ object }) => pointerTo(object.place)));
  return accounts
    .filter(({ object }) =>
      pointersTo(object.place)
        .slice(1)
        .some((above) => pointers.has(above)),
    )
    .sort((a, b) => a.object.place.depth - b.object.place.depth);
}

/** The pointers to a place and to each above it. */
function pointersTo(place: Place): string[] {
  const pointers = [pointerTo(place)];
  for (let pointer = pointers[0] as string; pointer !== ""; pointers.push(pointer))
    pointer = pointer.slice(0, pointer.lastIndexOf("/"));
  return pointers;
}
