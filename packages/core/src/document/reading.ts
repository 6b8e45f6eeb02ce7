import type { NodeObject } from "../algorithms/expanded.js";
import type { Contexts, Setting } from "../context/processor.js";
import { invalidArgument, quote } from "../errors.js";
import type { Registry } from "../vocabulary/registry.js";
import type { LdNode } from "./node-types.js";

export interface ReadOptions {
  /** What relative IRIs resolve against. The default is the root's id. */
  readonly base?: string;
  /** Whether a repair is an error. */
  readonly strict?: boolean;
  /** Gives the context document at a URL. To change a context, give a new object. */
  readonly contexts?: Contexts;
}

/** What an engine reads with. */
export interface Library extends Setting {
  readonly registry: Registry;
}

/** What the nodes of one document share. */
export interface Reading {
  readonly library: Library;
  readonly options: ReadOptions;
  readonly base: string | null;
  /** Whether the document is kept normalized. */
  readonly isCreated: boolean;
  /** Finds the description of a node in another document. */
  readonly lookup: ((id: string) => LdNode | undefined) | undefined;
}

/** A node object, and the document that it was read from. */
export interface Located {
  readonly object: NodeObject;
  readonly reading: Reading;
}

/** The part of an `LdNode` that its users do not see. */
export class Handle {
  readonly #located: Located;

  constructor(located: Located) {
    this.#located = located;
  }

  static find(value: unknown): Located | undefined {
    return typeof value === "object" && value !== null && #located in value ? value.#located : undefined;
  }

  static open(value: unknown): Located {
    const located = Handle.find(value);
    if (located) return located;
    throw invalidArgument(`${quote(value)} is no node; get one from engine.read or engine.create`);
  }
}

/**
 * Whether a value is a node, and not JSON or a literal.
 *
 * @example
 * const names = recipe.all(schema.author).map((author) => (isNode(author) ? author.get(schema.name) : author));
 */
export const isNode = (value: unknown): value is LdNode => Handle.find(value) !== undefined;
