import { invalidArgument, quote } from "../json/errors.js";
import type { LdNode } from "../vocabulary/node-types.js";
import type { ReadNode } from "./reading.js";

/** The part of an `LdNode` that its users do not see, and that lets an edit or a writer be given one. */
export class NodeBase {
  readonly #readNode: ReadNode;

  constructor(readNode: ReadNode) {
    this.#readNode = readNode;
  }

  static unwrap(value: unknown): ReadNode | undefined {
    return typeof value === "object" && value !== null && #readNode in value ? value.#readNode : undefined;
  }
}

/** What an `LdNode` shows; nothing for any other value. */
export const unwrapNode = (value: unknown): ReadNode | undefined => NodeBase.unwrap(value);

export function requireNode(value: unknown): ReadNode {
  const readNode = unwrapNode(value);
  if (readNode) return readNode;
  throw invalidArgument(`${quote(value)} is no node; get one from engine.read or engine.create`);
}

/**
 * Whether a value is a node, and not JSON or a literal.
 *
 * @example
 * const names = recipe.all(schema.author).map((author) => (isNode(author) ? author.get(schema.name) : author));
 */
export const isNode = (value: unknown): value is LdNode => unwrapNode(value) !== undefined;
