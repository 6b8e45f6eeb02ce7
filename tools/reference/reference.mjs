// Builds the term reference and the API reference from the source's doc comments, in `docs/reference/` or the folder given.
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { Application } from "typedoc";
import ts from "typescript";
import { exportMarkdown } from "../../packages/owl/dist/index.js";
import { root } from "../../scripts/pnpm.mjs";
import { loadProgram, publicEntryPoints } from "./program.mjs";

const { checker, exportsOf, resolveAlias } = loadProgram();
const destination = resolve(process.argv[2] ?? join(root, "docs", "reference"));
const isVocabulary = ({ name }) => name.startsWith("vocab-");

async function writeTerms(folder) {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const prefixes = new Set();
  for (const entry of publicEntryPoints.filter(isVocabulary)) {
    const exported = await import(pathToFileURL(entry.types.replace(/\.d\.ts$/, ".js")));
    for (const symbol of exportsOf(entry).filter(({ name }) => exported[name]?.$)) {
      const vocabulary = exported[symbol.name];
      const type = checker.getTypeOfSymbol(resolveAlias(symbol));
      const describe = (term) =>
        ts.displayPartsToString(type.getProperty(term.name)?.getDocumentationComment(checker));
      writeFileSync(join(folder, `${vocabulary.$.prefix}.md`), exportMarkdown(vocabulary, { describe }));
      prefixes.add(vocabulary.$.prefix);
    }
  }
  const links = [...prefixes].map((prefix) => `- [${prefix}](${prefix}.md)\n`);
  writeFileSync(join(folder, "README.md"), `# Terms\n\n${links.join("")}`);
}

async function writeApi(folder) {
  // TypeDoc names a module after its file, unless a comment in it says otherwise.
  const modules = join(root, ".scratch", "reference-modules");
  mkdirSync(modules, { recursive: true });
  const files = publicEntryPoints
    .filter((entry) => !isVocabulary(entry))
    .map(({ subpath }, index) => {
      const file = join(modules, `${index}.mts`);
      writeFileSync(file, `/** @module @quadrille/${subpath} */\nexport * from "@quadrille/${subpath}";\n`);
      return file;
    });
  const tsconfig = join(modules, "tsconfig.json");
  writeFileSync(
    tsconfig,
    JSON.stringify({
      compilerOptions: { module: "nodenext", strict: true, skipLibCheck: true, types: ["node"] },
      files,
    }),
  );
  const application = await Application.bootstrapWithPlugins({
    name: "API",
    entryPoints: files,
    tsconfig,
    plugin: [import.meta.resolve("typedoc-plugin-markdown")],
    out: folder,
    router: "module",
    readme: "none",
    disableSources: true,
    logLevel: "Error",
  });
  const project = await application.convert();
  if (!project) process.exit(1);
  await application.generateOutputs(project);
}

await writeTerms(join(destination, "terms"));
await writeApi(join(destination, "api"));
console.error(`The references are in ${destination}`);
