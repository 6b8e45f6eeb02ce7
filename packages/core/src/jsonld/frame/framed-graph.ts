import { addTo, NONE } from "../../json/values.js";
import { byId, type Graph, valuesOf } from "../flatten/graph.js";
import { NodeObject } from "../tree.js";
import { Matcher } from "./match.js";
import type { Pattern } from "./pattern.js";

/** A graph of the node map, with the indexes that framing needs. Each is made when it is first asked for. */
export class FramedGraph {
  readonly matcher: Matcher;
  private readonly matchesByPattern = new Map<Pattern, NodeObject[]>();
  private readonly referrersByProperty = new Map<string, Map<unknown, NodeObject[]>>();

  constructor(
    readonly nodes: Graph,
    readonly isMerged: boolean,
    private readonly ordered: boolean,
  ) {
    this.matcher = new Matcher(nodes);
  }

  /** The nodes that match a pattern, in order. */
  matchesOf(pattern: Pattern, requireAll: boolean): readonly NodeObject[] {
    let matches = this.matchesByPattern.get(pattern);
    if (matches) return matches;
    matches = [...this.nodes.values()].filter((node) => this.matcher.matches(pattern, node, requireAll));
    if (this.ordered) matches.sort(byId);
    this.matchesByPattern.set(pattern, matches);
    return matches;
  }

  /** The nodes that have a node as a value of a property, in order. */
  referrersOf({ id }: NodeObject, iri: string): readonly NodeObject[] {
    let referrers = this.referrersByProperty.get(iri);
    if (!referrers) {
      referrers = new Map();
      for (const node of this.nodes.values())
        for (const item of valuesOf(node, iri))
          if (item instanceof NodeObject) addTo(referrers, item.id, node);
      if (this.ordered) for (const nodes of referrers.values()) nodes.sort(byId);
      this.referrersByProperty.set(iri, referrers);
    }
    return referrers.get(id) ?? NONE;
  }
}
