import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { root } from "../../scripts/pnpm.mjs";

/** The bytes of a module's browser bundle, minified and gzipped. It is made from the built packages. */
export function bundleSize(contents) {
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: root },
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
    external: ["node:*"],
    logLevel: "error",
  });
  return gzipSync(outputFiles[0].contents, { level: 9 }).length;
}

const AS = 'export { as } from "@quadrille/vocab-as";';
const fromCore = (names) => `export { ${names} } from "@quadrille/core";`;

/** What a page may import, and the most bytes that it may cost. */
export const BUNDLES = [
  ["QuadrilleError", fromCore("QuadrilleError"), 1000],
  ["expand, compact and toRdf", fromCore("expand, compact, toRdf"), 20_000],
  ["all six algorithms", fromCore("expand, compact, toRdf, flatten, frame, fromRdf"), 34_500],
  ["the drop-in for jsonld.js", 'export { default } from "@quadrille/jsonld";', 48_000],
  ["createReader with as", fromCore("createReader") + AS, 33_000],
  ["createEngine with as", fromCore("createEngine") + AS, 60_000],
];
