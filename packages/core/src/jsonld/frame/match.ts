// Frame Matching and Value Pattern Matching (JSON-LD 1.1 Framing, sections 4.2 and 4.3).
import { canonicalJson, NONE } from "../../json/values.js";
import { type Graph, valuesOf } from "../flatten/graph.js";
import { type Item, ListObject, type NodeObject, ValueObject } from "../tree.js";
import { type Choice, type Pattern, WILDCARD } from "./pattern.js";

/** A keyword that the pattern does not have must be absent from the value too. */
function allows(choice: Choice | undefined, value: string | undefined): boolean {
  if (choice === WILDCARD) return value !== undefined;
  return value === undefined ? !choice?.size : (choice?.has(value) ?? false);
}

/** Section 4.3. A pattern that says nothing of a value, a type or a language matches every value. */
export function matchesValue({ values, types, languages, directions }: Pattern, item: ValueObject): boolean {
  if (!(values ?? types ?? languages)) return true;
  return (
    allows(types, item.type) &&
    allows(languages, item.language?.toLowerCase()) &&
    (!directions || allows(directions, item.direction)) &&
    (values === WILDCARD || allows(values, canonicalJson(item.value)))
  );
}

function matchesTypes(choice: Choice, { types }: NodeObject): boolean {
  if (choice === WILDCARD) return types !== undefined;
  return types ? types.some(({ iri }) => choice.has(iri)) : choice.size === 0;
}

/** Matches the nodes of one graph. It remembers its answers, since any number of nodes may refer to one. */
export class Matcher {
  /** By pattern: the answers without `requireAll`, and with it. */
  private readonly answers = new Map<Pattern, [Map<NodeObject, boolean>, Map<NodeObject, boolean>]>();

  constructor(private readonly graph: Graph) {}

  matches(pattern: Pattern, node: NodeObject, requireAll: boolean): boolean {
    const { ids, types } = pattern;
    // Steps 1 to 2.3.
    if (ids && ids !== WILDCARD && ids.size > 0 && !ids.has(node.id)) return false;
    if (pattern.properties.size === 0 && (node.types?.length ?? 0) <= 1)
      return !types || matchesTypes(types, node);
    const both = this.answers.get(pattern) ?? [new Map(), new Map()];
    this.answers.set(pattern, both);
    const answers = both[requireAll ? 1 : 0];
    const answer =
      answers.get(node) ??
      ((!types || matchesTypes(types, node)) && this.matchesProperties(pattern, node, requireAll));
    answers.set(node, answer);
    return answer;
  }

  /** Steps 2.4 to 2.10, for a node whose id and types are not ruled out. */
  private matchesProperties(pattern: Pattern, node: NodeObject, requireAll: boolean): boolean {
    let matchesSome =
      Boolean(pattern.ids ?? pattern.types ?? pattern.defaultTypes) || pattern.properties.size === 0;
    for (const [iri, { patterns }] of pattern.properties) {
      const values = valuesOf(node, iri);
      if (patterns.length === 0) {
        if (values.length > 0) return false;
        matchesSome = true;
      } else if (values.length === 0 && patterns[0]?.defaults) continue;
      else if (requireAll || !matchesSome) {
        const isMatch = this.matchesAny(patterns, values, requireAll);
        if (requireAll && !isMatch) return false;
        matchesSome ||= isMatch;
      }
    }
    return matchesSome;
  }

  private matchesAny(patterns: readonly Pattern[], items: readonly Item[], requireAll: boolean): boolean {
    return items.some((item) => patterns.some((pattern) => this.matchesItem(pattern, item, requireAll)));
  }

  /** Steps 2.7 to 2.9. */
  private matchesItem(pattern: Pattern, item: Item, requireAll: boolean): boolean {
    if (pattern.isWildcard) return true;
    if (item instanceof ListObject) {
      const members = pattern.list ?? (pattern.values ? NONE : [pattern]);
      return (
        pattern.list?.every((member) => member.isWildcard) || this.matchesAny(members, item.items, requireAll)
      );
    }
    if (item instanceof ValueObject) return pattern.values !== undefined && matchesValue(pattern, item);
    if (pattern.values ?? pattern.list) return false;
    return this.matches(
      pattern,
      this.graph.get(item.id as string) as NodeObject,
      pattern.requireAll ?? requireAll,
    );
  }
}
