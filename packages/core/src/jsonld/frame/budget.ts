// Framing may write a node any number of times, and nest as deeply as references lead. These limits bound both.
import { QuadrilleError } from "../../json/errors.js";
import { limitsFrom } from "../../json/limits.js";
import { pointerTo } from "../../json/place.js";
import { NONE } from "../../json/values.js";
import { type Item, ListObject, type NodeObject, ValueObject } from "../tree.js";

export interface FramingLimits {
  /** Levels of nodes inside nodes in the result. The default is 1,500. */
  readonly maxEmbedDepth?: number;
  /**
   * Values that framing may go through, each as often as its node is embedded; a text counts once more for each 100
   * characters. The default is 1,000,000, or 20 times the values of the input if that is more.
   */
  readonly maxFramedValues?: number;
}

const DEFAULTS = { maxEmbedDepth: 1500, maxFramedValues: 1_000_000 };
const DEFAULT_GROWTH = 20;
const CHARACTERS_PER_VALUE = 100;

export function sizeOf(item: Item): number {
  if (item instanceof ValueObject) {
    const { value } = item;
    const text = typeof value === "object" ? JSON.stringify(value) : value;
    return 1 + (typeof text === "string" ? text.length / CHARACTERS_PER_VALUE : 0);
  }
  if (item instanceof ListObject) return 1 + sizeOfAll(item.items);
  let size = 1 + (item.id?.length ?? 0) / CHARACTERS_PER_VALUE + (item.types?.length ?? 0);
  for (const { items } of item.entries) size += sizeOfAll(items);
  return size + sizeOfAll(item.keywords?.graph) + sizeOfAll(item.keywords?.included);
}

export function sizeOfAll(items: readonly Item[] | undefined): number {
  let size = 0;
  for (const item of items ?? NONE) size += sizeOf(item);
  return size;
}

function exceed(option: keyof FramingLimits, excess: string, { place }: NodeObject): never {
  const message = `${excess}; embed less, as with "@embed": "@never", or raise the option ${option}`;
  throw new QuadrilleError("limit-exceeded", message, { option, pointer: pointerTo(place) });
}

export class Budget {
  private readonly limits: typeof DEFAULTS;
  private spent = 0;
  /** The input, until the default limit has been fitted to it. Most results are too small to need that. */
  private unmeasured: readonly Item[] | undefined;

  constructor(options: FramingLimits, input: readonly Item[]) {
    this.limits = limitsFrom(DEFAULTS, options);
    this.unmeasured = options.maxFramedValues === undefined ? input : undefined;
  }

  /** Counts values of a node. */
  charge(values: number, node: NodeObject): void {
    const { limits } = this;
    this.spent += values;
    if (this.spent <= limits.maxFramedValues) return;
    const fitted = Math.ceil(DEFAULT_GROWTH * sizeOfAll(this.unmeasured));
    limits.maxFramedValues = Math.max(limits.maxFramedValues, fitted);
    this.unmeasured = undefined;
    if (this.spent > limits.maxFramedValues)
      exceed("maxFramedValues", `the framed result takes more than ${limits.maxFramedValues} values`, node);
  }

  checkDepth(depth: number, node: NodeObject): void {
    const { maxEmbedDepth } = this.limits;
    if (depth > maxEmbedDepth)
      exceed("maxEmbedDepth", `the framed nodes nest more than ${maxEmbedDepth} deep`, node);
  }
}
