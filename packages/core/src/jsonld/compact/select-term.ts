// IRI Compaction (JSON-LD 1.1 API, section 6.2), step 4: the term that suits a value best.
import type { ActiveContext } from "../context/active-context.js";
import { type Choices, languageKey } from "../context/inverse-context.js";
import {
  GRAPH,
  ID,
  INDEX,
  LANGUAGE,
  LIST,
  SET,
  type TermDefinition,
  TYPE,
} from "../context/term-definition.js";
import { graphOf, type Item, ListObject, NodeObject, ValueObject } from "../tree.js";

const NO_CONTAINER = 0;

/** `isTerm` tells whether an id compacts to a term, which only a term of `"@type": "@vocab"` could use. */
export function selectTerm(
  context: ActiveContext,
  terms: ReadonlyMap<number, Choices>,
  item: Item | undefined,
  isReverse: boolean,
  isTerm: (id: string) => boolean,
): string | undefined {
  const containers: number[] = [];
  const isIndexed = item?.index !== undefined;
  const isGraph = item !== undefined && graphOf(item) !== undefined;
  let kind: keyof Choices = "@type";
  let wanted = "@id";
  if (isIndexed && !isGraph) containers.push(INDEX, INDEX | SET);
  if (isReverse) {
    wanted = "@reverse";
    containers.push(SET);
  } else if (item instanceof ListObject) {
    if (!isIndexed) containers.push(LIST);
    [kind, wanted] = commonTypeOrLanguage(item);
  } else if (isGraph) {
    containers.push(...graphContainers(item as NodeObject));
  } else if (item instanceof ValueObject) {
    const isTagged = (item.language !== undefined || item.direction !== undefined) && !isIndexed;
    if (isTagged) containers.push(LANGUAGE, LANGUAGE | SET);
    if (isTagged || item.type === undefined) kind = "@language";
    wanted = isTagged ? languageKey(item.language, item.direction) : (item.type ?? "@null");
    containers.push(SET);
  } else containers.push(ID, ID | SET, TYPE, TYPE | SET, SET);
  containers.push(NO_CONTAINER);
  if (!context.isLegacy && !isIndexed) {
    containers.push(INDEX, INDEX | SET);
    // A language map can hold only strings.
    if (item instanceof ValueObject && wanted === "@null" && typeof item.value === "string")
      containers.push(LANGUAGE, LANGUAGE | SET);
  }

  // Section 4.4.
  for (const container of containers) {
    const choices = terms.get(container)?.[kind];
    if (!choices) continue;
    const id = item instanceof NodeObject && choices.has("@vocab") ? item.id : undefined;
    for (const value of preferredValues(
      kind,
      wanted,
      typeof id === "string" && isTerm(id),
      typeof id === "string",
    )) {
      const term = choices.get(value);
      if (term !== undefined && (!item || canHold(context, term, item, isReverse))) return term;
    }
  }
  return undefined;
}

/** Section 4.4 alone would choose some terms under which expansion gives another value, or none. */
function canHold(context: ActiveContext, term: string, item: Item, isReverse: boolean): boolean {
  const definition = context.term(term) as TermDefinition;
  const { container, direction = context.direction } = definition;
  if (definition.type === "@json")
    return item instanceof ValueObject && item.index === undefined && !(container & ~SET);
  if (container & LANGUAGE) return ((item as ValueObject).direction ?? null) === direction;
  return isReverse || !definition.isReverse;
}

/** Step 4.7. */
function commonTypeOrLanguage({ items }: ListObject): [keyof Choices, string] {
  if (items.length === 0) return ["@any", "@none"];
  let language: string | undefined;
  let type: string | undefined;
  for (const item of items) {
    const isValue = item instanceof ValueObject;
    const itemType = isValue ? (item.type ?? "@none") : "@id";
    const itemLanguage =
      isValue && item.type === undefined ? languageKey(item.language, item.direction) || "@null" : "@none";
    if (language === undefined) language = itemLanguage;
    else if (language !== itemLanguage && isValue) language = "@none";
    type = type === undefined || type === itemType ? itemType : "@none";
  }
  return type === "@none" ? ["@language", language as string] : ["@type", type as string];
}

/** Step 4.8. */
function graphContainers({ id, index }: NodeObject): number[] {
  const byIndex = [GRAPH | INDEX, GRAPH | INDEX | SET];
  const byId = [GRAPH | ID, GRAPH | ID | SET];
  const first = [...(index === undefined ? [] : byIndex), ...(id === undefined ? [] : byId)];
  return [...first, GRAPH, GRAPH | SET, SET, ...byIndex, ...byId, INDEX, INDEX | SET];
}

/** Steps 4.14 to 4.19. */
function preferredValues(kind: keyof Choices, wanted: string, idIsTerm: boolean, hasId: boolean): string[] {
  const preferred = wanted === "@reverse" ? [wanted] : [];
  if (idIsTerm) preferred.push("@vocab");
  preferred.push(wanted === "@reverse" ? "@id" : wanted);
  if (hasId) preferred.push("@vocab");
  preferred.push("@none", "@any");
  if (kind === "@language" && wanted.includes("_")) preferred.push(wanted.slice(wanted.indexOf("_")));
  return preferred;
}
