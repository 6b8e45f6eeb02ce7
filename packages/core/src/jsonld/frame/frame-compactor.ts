import type { Json, JsonObject } from "../../json/values.js";
import { type CompactionOptions, Compactor } from "../compact/compactor.js";
import type { ActiveContext } from "../context/active-context.js";
import type { ContextProcessor } from "../context/processor.js";
import { LIST, SET, type TermDefinition } from "../context/term-definition.js";
import type { Item, NodeObject } from "../tree.js";
import { NULL_ITEMS } from "./framer.js";

/** Compaction takes much of the call stack for a level, and framed nodes may nest deeper than any document. */
const LEVELS_AT_ONCE = 100;

/** Steps 18 to 21 of the method `frame`. */
export class FrameCompactor extends Compactor {
  private depth = 0;
  private readonly postponed: (() => void)[] = [];
  private readonly linkedResults = new Map<NodeObject, JsonObject>();

  constructor(
    contexts: ContextProcessor,
    options: CompactionOptions,
    alwaysGraph: boolean,
    /** The nodes that are compacted once, and are one object in the result. */
    private readonly linked: ReadonlySet<NodeObject>,
  ) {
    super(contexts, options, alwaysGraph);
  }

  override document(context: ActiveContext, items: readonly Item[], result: JsonObject): JsonObject {
    super.document(context, items, result);
    for (const fill of this.postponed) fill();
    return result;
  }

  protected override node(
    outer: ActiveContext,
    node: NodeObject,
    holder: TermDefinition,
    result: JsonObject,
    index: string | undefined,
  ): JsonObject {
    if (this.linked.has(node)) {
      const first = this.linkedResults.get(node) ?? result;
      if (first !== result) return first;
      this.linkedResults.set(node, result);
    }
    // A map takes its keys out of its nodes, so those cannot wait.
    if (this.depth >= LEVELS_AT_ONCE && !(holder.container & ~(SET | LIST))) {
      this.postponed.push(() => this.node(outer, node, holder, result, index));
      return result;
    }
    this.depth++;
    super.node(outer, node, holder, result, index);
    this.depth--;
    return result;
  }

  protected override noValues(items: readonly Item[], { container }: TermDefinition): Json {
    return items === NULL_ITEMS && this.unwraps && !(container & SET) ? null : [];
  }
}
