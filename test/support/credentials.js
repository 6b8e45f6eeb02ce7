import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";

const require = createRequire(import.meta.url);

/** The party of `credential-program.js`, with its own copy of the libraries, which are given this `jsonld`. */
export function credentialsOn(jsonld) {
  const { outputFiles } = buildSync({
    entryPoints: [fileURLToPath(new URL("credential-program.js", import.meta.url))],
    bundle: true,
    platform: "node",
    format: "cjs",
    external: ["jsonld"],
    // The package of contexts also names its files, which the program does not read.
    define: { "import.meta.url": JSON.stringify(import.meta.url) },
    write: false,
  });
  const module = { exports: {} };
  new Function("module", "require", outputFiles[0].text)(module, (name) =>
    name === "jsonld" ? jsonld : require(name),
  );
  return module.exports.createParty();
}
