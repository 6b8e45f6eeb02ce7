import { same } from "./same.js";
import { createEngine, QuadrilleError } from "@quadrille/core";

try {
  createEngine({ maxDepth: 2 }).read({ a: { b: {} } });
} catch (error) {
  same(error instanceof QuadrilleError && [error.code, error.option, error.pointer], ["limit-exceeded", "maxDepth", "/a/b"]);
}
