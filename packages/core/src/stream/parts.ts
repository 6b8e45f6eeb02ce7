// For the packages that work through a large document part by part. A part is the document with one run of its members.
import { below, pointerTo, TOP } from "../json/place.js";
import type { Json, JsonObject } from "../json/values.js";
import { expandedJson } from "../jsonld/expand/expanded-json.js";
import { operate } from "../jsonld/operation.js";
import { ValueObject } from "../jsonld/tree.js";
import { type Snapshot, snapshotIn } from "../nodes/document.js";
import type { LdDocument } from "../nodes/document-types.js";
import { familyOf } from "../nodes/node.js";
import { requireNode } from "../read/node-base.js";
import { propertyOfKey } from "../read/read-keys.js";
import { isUnderImplied, type ReadNode } from "../read/reading.js";
import type { LdNode } from "../vocabulary/node-types.js";
import {
  entryAt,
  hasMembersApart,
  isGraphKey,
  membersAmong,
  rootAmong,
  settingsOf,
  withMembers,
} from "./list.js";
import type { ListKey } from "./pieces.js";

export interface ListFacts {
  /** Whether its members can be read apart from one another. */
  readonly hasMembersApart: boolean;
  /** Whether the root has its context, id and type, so that no later key can change what the members mean. */
  readonly isSettled: boolean;
  /** Whether the root is one message, in which `validate` follows no reference. */
  readonly isMessage: boolean;
  /** It is equal for two roots only if the members' statements are the same under both. */
  readonly meaning: Json;
}

/** What a root, read without its members, tells of the array at one of its keys. */
export function listOf(envelope: LdDocument, key: string): ListFacts {
  const { object } = (snapshotIn(envelope) as Snapshot).tops[0] as ReadNode;
  const isGraph = isGraphKey(object, key);
  const hasContext = (object.source as JsonObject)["@context"] !== undefined;
  const hasType = object.types !== undefined || (isGraph && !object.scope.hasScopedTerms);
  return {
    hasMembersApart: hasMembersApart(object, key),
    isSettled: hasContext && object.id !== undefined && hasType,
    isMessage: isUnderImplied(object.scope) && !isGraph,
    // A graph is the default one only while its root says nothing else.
    meaning: [settingsOf(object, isGraph), object.id ?? (isGraph && object.isDescribed)],
  };
}

/** The expanded members of a part, and the expanded document with `{ "@value": placeholder }` in their place. */
export function expandedPart(
  input: unknown,
  key: ListKey,
  placeholder: string,
): { members: JsonObject[]; around: JsonObject[] } {
  return operate(undefined, input, {}, ({ items }) => {
    const root = rootAmong(items);
    const hole = [new ValueObject(TOP, placeholder)];
    return {
      members: expandedJson(membersAmong(items, key)),
      around: expandedJson(root && key !== undefined ? [withMembers(root, key, hole)] : hole),
    };
  });
}

/** The root of a part with nothing but its members, and the prefixed name of their property. */
export function membersOfPart(root: LdNode, key: string): { members: LdNode; name: string | undefined } {
  const { object, reading } = requireNode(root);
  const family = familyOf(root);
  const entry = entryAt(object, key);
  return {
    members: family.nodeOf({ object: withMembers(object, key, membersAmong([object], key), true), reading }),
    name: entry && propertyOfKey(entry.key)?.prefixedName,
  };
}

/** A pointer into a part, as one into its whole document. */
export function wholePointer(
  pointer: string,
  { key, index = 0 }: { readonly key: ListKey; readonly index: number | undefined },
): string {
  const list = key === undefined ? "" : pointerTo(below(TOP, key));
  return pointer.startsWith(`${list}/`)
    ? list + pointer.slice(list.length).replace(/\d+/, (step) => `${Number(step) + index}`)
    : pointer;
}
