import type { Engine, LdNode, PropertyToken } from "@quadrille/core";
import { isNode } from "@quadrille/core";
import { quote } from "@quadrille/core/internal";
import { as } from "@quadrille/vocab-as";
import { invalid } from "./errors.js";

export const PUBLIC = as.Public.value;
export const OPEN_ADDRESSING = [as.to, as.cc, as.audience] as const;
export const BLIND_ADDRESSING = [as.bto, as.bcc] as const;
export const ADDRESSING = [...OPEN_ADDRESSING, ...BLIND_ADDRESSING] as const;

const NEEDS_OBJECT = [
  as.Create,
  as.Update,
  as.Delete,
  as.Follow,
  as.Add,
  as.Remove,
  as.Like,
  as.Block,
  as.Undo,
];
const HAVE_EFFECTS = [...NEEDS_OBJECT, as.Accept, as.Reject, as.Announce];
const MAX_ID_LENGTH = 2048;

/** Whether an id is absolute and fits a store. Having no space, it cannot be taken for one of the pub's own names. */
export const isUsableId = (id: string | undefined): id is string =>
  id !== undefined && id.length <= MAX_ID_LENGTH && /^[a-z][a-z\d+.-]*:[^\p{Cc}\p{Cs} ]*$/iu.test(id);

/** An activity that comes with no id is named by its content (RFC 6920). */
export const TRANSIENT_PREFIX = "ni:///sha-256;";

export const isTransientId = (id: string): boolean => id.startsWith(TRANSIENT_PREFIX);

/** The usable id of a node, or of what a Link points at. */
export function idOf(node: LdNode | undefined): string | undefined {
  const id = node?.isReference ? node.id : (node?.get(as.href)?.id ?? node?.id);
  return isUsableId(id) ? id : undefined;
}

/** The distinct ids that these properties name. */
export function idsOf(node: LdNode, ...properties: readonly PropertyToken[]): string[] {
  const ids = new Set<string>();
  for (const property of properties) {
    for (const value of node.all(property)) {
      const id = isNode(value) ? idOf(value) : undefined;
      if (id !== undefined) ids.add(id);
    }
  }
  return [...ids];
}

export const objectsOf = (activity: LdNode): LdNode[] => activity.all(as.object);

/** What an activity is done to. ActivityStreams and ForgeFed name what a Remove takes from as its `origin`. */
export const targetsOf = (activity: LdNode): string[] =>
  idsOf(activity, activity.is(as.Remove) && !activity.has(as.target) ? as.origin : as.target);

/** Whether an activity brings its objects' content, and does not only name them. */
export const carriesObjects = (activity: LdNode): boolean => activity.is(as.Create) || activity.is(as.Update);

export const withoutBlind = (node: LdNode): LdNode => node.without(as.bto).without(as.bcc);

/** A poll is posted as an object, although its type extends Activity. An unknown type shows by its `actor`. */
export const isActivity = (node: LdNode): boolean =>
  !node.is(as.Question) && (node.is(as.Activity) || (!node.is(as.Object) && node.has(as.actor)));

/** Refuses an activity that lacks what ActivityPub 6.1 and 7 require. */
export function checkShape(activity: LdNode): void {
  // Only one of them would be checked, and a handler or a peer might act on the other.
  if (HAVE_EFFECTS.filter((type) => activity.is(type)).length > 1) {
    throw invalid("the activity has two types with side effects; send one activity for each");
  }
  const name = NEEDS_OBJECT.find((type) => activity.is(type))?.name;
  if (name && !activity.has(as.object)) throw invalid(`this ${name} has no object; give it one`);
  if ((activity.is(as.Add) || activity.is(as.Remove)) && targetsOf(activity).length === 0) {
    throw invalid(`this ${name} has no target; give the id of a collection`);
  }
  for (const { id } of [activity, ...objectsOf(activity)]) {
    if (id !== undefined && !isUsableId(id)) {
      throw invalid(
        `${quote(id)} is no usable id; give an absolute IRI of at most ${MAX_ID_LENGTH} characters`,
      );
    }
  }
}

/** A node, JSON or JSON text as this engine reads it. */
export const readAny = (engine: Engine, input: unknown): LdNode =>
  engine.read(isNode(input) ? engine.write(input) : input);

export const normalized = (engine: Engine, node: LdNode): LdNode =>
  engine.read(engine.write(node, { normalize: true }));

export const textOf = (engine: Engine, node: LdNode): string => JSON.stringify(engine.write(node));

/** Servers that read plain JSON take a single `object` only outside an array. */
export function withObjects(activity: LdNode, objects: readonly (LdNode | string)[]): LdNode {
  const [only, another] = objects;
  return activity.without(as.object).with(as.object, only && !another ? only : objects);
}
