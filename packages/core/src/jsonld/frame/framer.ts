// Framing (JSON-LD 1.1 Framing, section 4.1).
import { NONE } from "../../json/values.js";
import { addEntry, type Graph, referenceTo } from "../flatten/graph.js";
import { mergeNodeMaps, type NodeMap } from "../flatten/node-map.js";
import { type Item, ListObject, type NodeObject, ValueObject, visitNodes } from "../tree.js";
import { type Budget, sizeOf, sizeOfAll } from "./budget.js";
import { FramedGraph } from "./framed-graph.js";
import { matchesValue } from "./match.js";
import { type Flags, Pattern } from "./pattern.js";

export interface FramingSettings extends Flags {
  readonly omitDefault: boolean;
  readonly ordered: boolean;
}

/** The items of a property that the frame asks for and the node lacks. Compaction writes `null` for them. */
export const NULL_ITEMS: readonly Item[] = /* @__PURE__ */ Object.freeze([]);

/** The frame of a graph or a property that the frame says nothing of. */
const IMPLICIT = /* @__PURE__ */ new Pattern();
const ONLY_IMPLICIT = [IMPLICIT];

/**
 * A step of the algorithm. Where it would call itself for a node, it yields that call, and goes on once the call is
 * done. So a chain of references takes no room on the call stack.
 */
interface Step<Result = void> extends Generator<Step, Result, undefined> {}

/** A node that is being written out, or was. */
interface Embedding {
  readonly graph: FramedGraph;
  readonly node: NodeObject;
  readonly output: NodeObject;
  readonly pattern: Pattern;
  readonly flags: Flags;
  /** Whether no active property is above it. Each such node begins a result, which embeds its nodes afresh. */
  readonly isTop: boolean;
  /** The result that it is a part of. */
  readonly result: number;
  /** Whether what is being written is inside it. */
  isOpen: boolean;
}

export class Framer {
  /** Every node and reference that was written. */
  readonly outputs: NodeObject[] = [];
  /** The outputs that stand in several places, or inside themselves. */
  readonly linked = new Set<NodeObject>();
  private readonly graphs = new Map<Graph, FramedGraph>();
  /** The latest of each node. */
  private readonly embeddings = new Map<NodeObject, Embedding>();
  private readonly steps: Step<unknown>[] = [];
  private result = 0;

  constructor(
    private readonly nodeMap: NodeMap,
    private readonly settings: FramingSettings,
    private readonly budget: Budget,
  ) {}

  /** Steps 14.6 to 16 of the method `frame`. */
  frame(pattern: Pattern, frameDefault: boolean): NodeObject[] {
    const { steps, nodeMap } = this;
    const nodes = frameDefault ? nodeMap.defaultGraph : mergeNodeMaps(nodeMap);
    const results: NodeObject[] = [];
    steps.push(
      this.addMembers(results, new FramedGraph(nodes, !frameDefault, this.settings.ordered), pattern, true),
    );
    for (let step = steps.at(-1); step; step = steps.at(-1)) {
      const next = step.next();
      if (next.done) steps.pop();
      else steps.push(next.value);
    }
    return results;
  }

  /** Step 2. */
  private flagsOf(pattern: Pattern): Flags {
    const { settings } = this;
    const {
      embed = settings.embed,
      explicit = settings.explicit,
      requireAll = settings.requireAll,
    } = pattern;
    return { embed, explicit, requireAll };
  }

  /** Step 4.1. */
  private addReference(parent: Item[], node: NodeObject): NodeObject {
    const output = referenceTo(node);
    parent.push(output);
    this.outputs.push(output);
    return output;
  }

  /** Under `@link`, a node that was written out stands again as that very output. Tells whether it does. */
  private addLink(parent: Item[], node: NodeObject, { embed }: Flags): boolean {
    const output = embed === "@link" && this.embeddings.get(node)?.output;
    if (!output) return false;
    parent.push(output);
    this.linked.add(output);
    return true;
  }

  /** Steps 3, 4 and 4.2, for all the nodes of a graph. */
  private *addMembers(parent: NodeObject[], graph: FramedGraph, pattern: Pattern, isTop: boolean): Step {
    const flags = this.flagsOf(pattern);
    for (const node of graph.matchesOf(pattern, flags.requireAll)) {
      if (isTop) this.result++;
      if (this.addLink(parent, node, flags)) continue;
      if (this.embeddings.get(node)?.result === this.result) this.budget.charge(1, node);
      else yield this.describe(graph, node, this.addReference(parent, node), pattern, flags, isTop);
    }
  }

  /** Steps 3, 4.3 and 4.4, for a node that is a value. Where the node is to be embedded, it gives that step. */
  private addValue(
    parent: Item[],
    { graph, flags: inherited }: Embedding,
    node: NodeObject,
    patterns: readonly Pattern[],
    isTop: boolean,
  ): Step | undefined {
    for (const pattern of patterns) {
      const flags = pattern === IMPLICIT ? inherited : this.flagsOf(pattern);
      if (pattern !== IMPLICIT && !graph.matcher.matches(pattern, node, flags.requireAll)) continue;
      if (this.addLink(parent, node, flags)) return undefined;
      const output = this.addReference(parent, node);
      const earlier = this.embeddings.get(node);
      if (flags.embed === "@never" || earlier?.isOpen) return undefined;
      if (earlier?.result === this.result) {
        if (flags.embed === "@once") return undefined;
        if (flags.embed === "@last") this.takeBack(earlier);
      }
      return this.describe(graph, node, output, pattern, flags, isTop);
    }
    return undefined;
  }

  /** Steps 4.5 to 4.7. */
  private *describe(
    graph: FramedGraph,
    node: NodeObject,
    output: NodeObject,
    pattern: Pattern,
    flags: Flags,
    isTop: boolean,
  ): Step {
    const { budget } = this;
    const embedding = { graph, node, output, pattern, flags, isTop, result: this.result, isOpen: true };
    this.embeddings.set(node, embedding);
    budget.checkDepth(this.steps.length - 1, node);
    output.types = node.types;
    budget.charge(sizeOf(output) + node.entries.length, node);
    if (node.index !== undefined) output.index = node.index;
    if (pattern.graph || !graph.isMerged) yield* this.addGraph(embedding);
    if (pattern.included) yield* this.addIncluded(embedding, pattern.included);
    for (const { key, items = NONE } of node.entries) {
      const patterns = pattern.properties.get(key.iri as string)?.patterns;
      if (!patterns && flags.explicit) continue;
      const values = yield* this.values(embedding, items, patterns ?? ONLY_IMPLICIT, false);
      if (values.length > 0) addEntry(output, key, values);
    }
    this.addDefaults(embedding);
    if (pattern.reverse.size > 0) yield* this.addReverse(embedding);
    embedding.isOpen = false;
  }

  /** Step 4.5. */
  private *addGraph({ output, pattern }: Embedding): Step {
    const nodes = this.nodeMap.namedGraphs.get(output.id as string);
    if (!nodes) return;
    const graph = this.graphs.get(nodes) ?? new FramedGraph(nodes, false, this.settings.ordered);
    this.graphs.set(nodes, graph);
    const members: NodeObject[] = [];
    yield* this.addMembers(members, graph, pattern.graph ?? IMPLICIT, false);
    if (members.length > 0) output.ensureKeywords().graph = members;
  }

  /** Step 4.6. */
  private *addIncluded({ graph, output }: Embedding, patterns: readonly Pattern[]): Step {
    const members: NodeObject[] = [];
    for (const pattern of patterns) yield* this.addMembers(members, graph, pattern, false);
    if (members.length > 0) output.ensureKeywords().included = members;
  }

  /** Step 4.7.3. A list keeps all its literals, and a property those that match. */
  private *values(
    holder: Embedding,
    items: readonly Item[],
    patterns: readonly Pattern[],
    inList: boolean,
  ): Step<Item[]> {
    const values: Item[] = [];
    for (const item of items) {
      this.budget.charge(item instanceof ListObject ? 1 : sizeOf(item), holder.node);
      if (item instanceof ValueObject) {
        if (inList || patterns.some((pattern) => matchesValue(pattern, item))) values.push(item);
      } else if (item instanceof ListObject) {
        const members = patterns.find(({ list }) => list?.length)?.list ?? ONLY_IMPLICIT;
        values.push(new ListObject(item.place, yield* this.values(holder, item.items, members, true)));
      } else {
        const node = holder.graph.nodes.get(item.id as string) as NodeObject;
        const step = this.addValue(values, holder, node, patterns, false);
        if (step) yield step;
      }
    }
    return values;
  }

  /** Step 4.7.4. */
  private addDefaults({ output, pattern }: Embedding): void {
    output.types ??= pattern.defaultTypes;
    if (pattern.properties.size === 0) return;
    const present = new Set(output.entries.map(({ key }) => key.iri));
    for (const { key, patterns } of pattern.properties.values()) {
      const { omitDefault = this.settings.omitDefault, defaults = NONE } = patterns[0] ?? IMPLICIT;
      if (omitDefault || present.has(key.iri)) continue;
      this.budget.charge(1 + sizeOfAll(defaults), output);
      addEntry(output, key, defaults.length > 0 ? defaults : NULL_ITEMS);
    }
  }

  /** Step 4.7.5. */
  private *addReverse(holder: Embedding): Step {
    const { graph, node, output, pattern, isTop } = holder;
    for (const [iri, { key, patterns }] of pattern.reverse) {
      const subjects: Item[] = [];
      for (const referrer of graph.referrersOf(node, iri)) {
        this.budget.charge(1, node);
        if (isTop) this.result++;
        const step = this.addValue(subjects, holder, referrer, patterns, isTop);
        if (step) yield step;
      }
      if (subjects.length > 0) addEntry(output, key, subjects).isReverse = true;
    }
  }

  /** JSON-LD 1.0's `@last`: an earlier embedding becomes a reference, and the nodes in it may be embedded again. */
  private takeBack({ graph, output }: Embedding): void {
    visitNodes([output], (inner) => {
      const node = graph.nodes.get(inner.id as string);
      if (node && this.embeddings.get(node)?.output === inner) this.embeddings.delete(node);
    });
    output.types = undefined;
    output.entries = NONE;
    output.keywords = undefined;
  }
}
