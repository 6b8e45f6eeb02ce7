// A document may describe one id in several places. Each description is an account, and a reader sees them all as one node.
import { isObject, type Json, type JsonObject, NONE } from "../json/values.js";
import type { TypeMeaning } from "../jsonld/context/key.js";
import { type Entry, type Item, NodeObject } from "../jsonld/tree.js";
import type { ReadNode } from "../read/reading.js";

class MergedObject extends NodeObject {
  constructor(readonly accounts: readonly ReadNode[]) {
    const { object: first } = accounts[0] as ReadNode;
    super(first.place, first.source, first.outer, first.holder);
    this.id = first.id;
    this.scope = first.scope;
    const types = new Map<string | null, TypeMeaning>();
    // An account that only repeats another adds nothing, and a feed may embed one author a million times.
    const entries = new Map<string, Entry>();
    const keywords = this.ensureKeywords();
    for (const { object } of accounts) {
      for (const name of ["graph", "included"] as const) {
        for (const member of object.keywords?.[name] ?? NONE) {
          keywords[name] ??= [];
          (keywords[name] as Item[]).push(member);
        }
      }
      for (const type of object.types ?? NONE) if (!types.has(type.iri)) types.set(type.iri, type);
      for (const entry of object.entries) {
        const identity = `${entry.isReverse} ${entry.step} ${entry.key.iri} ${JSON.stringify(entry.source)}`;
        if (!entries.has(identity)) entries.set(identity, entry);
      }
    }
    this.types = types.size > 0 ? [...types.values()] : undefined;
    this.entries = [...entries.values()];
    keywords.isKeyed = true;
  }
}

export const accountsOf = (readNode: ReadNode): readonly ReadNode[] =>
  readNode.object instanceof MergedObject ? readNode.object.accounts : [readNode];

export function mergeAccounts(accounts: readonly ReadNode[]): ReadNode {
  const first = accounts[0] as ReadNode;
  return accounts.length === 1 ? first : { object: new MergedObject(accounts), reading: first.reading };
}

const originals = new WeakMap<JsonObject, Json>();

/** The JSON that edits started from. It names a node through all its versions, even one with no id. */
export const originalOf = (source: Json): Json => (isObject(source) && originals.get(source)) || source;

export function descendsFrom(source: Json, earlier: Json): void {
  if (isObject(source) && source !== earlier) originals.set(source, originalOf(earlier));
}
