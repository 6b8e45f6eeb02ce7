import type { Engine, Json, JsonObject, LdNode } from "@quadrille/core";
import type { Quad } from "@rdfjs/types";
import { treesOf } from "./trees.js";

/** The smallest context that defines the registered terms which some trees use. */
function contextFor(engine: Engine, trees: readonly JsonObject[]): Json {
  const [only] = trees;
  const whole = trees.length === 1 ? only : { "@included": trees };
  return engine.write(engine.read(whole), { normalize: true })["@context"] ?? null;
}

/**
 * Turns quads back into typed nodes: the roots of each graph, with the nodes that they link to inside them.
 * `engine.write` gives such a node as compact JSON-LD.
 *
 * @example
 * const [activity] = readRdf(engine, parseRdf(text, "turtle"));
 */
export function readRdf(engine: Engine, quads: Iterable<Quad>): LdNode[] {
  return treesOf(quads).map((tree) => engine.read(engine.compact(tree, contextFor(engine, [tree]))));
}

/**
 * Turns quads into one compact JSON-LD document, with a `@graph` if they have several roots. It leaves out the
 * names of graphs. The default context is the smallest that defines the registered terms in use.
 *
 * @example
 * writeJsonLd(engine, await graph.query("DESCRIBE <https://a.example/notes/1>"));
 */
export function writeJsonLd(
  engine: Engine,
  quads: Iterable<Quad>,
  options: { readonly context?: unknown } = {},
): JsonObject {
  const trees = treesOf(quads);
  return engine.compact(trees, options.context ?? contextFor(engine, trees));
}
