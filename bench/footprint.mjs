// What core and vocab-as cost before they have done anything: start-up, bundle size and type-checking.
import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { BUNDLES, bundleSize } from "../test/support/bundle.js";
import { builtIn } from "../test/support/vocabularies.js";
import { machine, milliseconds, printTable, takeTurns } from "./support.mjs";

const root = fileURLToPath(new URL("..", import.meta.url));
const scratch = join(root, ".scratch");
mkdirSync(scratch, { recursive: true });
const save = (name, content) => {
  writeFileSync(join(scratch, name), content);
  return join(scratch, name);
};
const node = (...args) => milliseconds(() => execFileSync(process.execPath, args, { cwd: root }));
console.log(`${machine()}\n`);

const note = JSON.stringify({
  "@context": "https://www.w3.org/ns/activitystreams",
  type: "Note",
  content: "Hi",
});
const programs = {
  node: "",
  Quadrille: `import { createEngine } from "@quadrille/core"; import { as } from "@quadrille/vocab-as";
    console.log(createEngine({ vocabularies: [as] }).read(${note}).get(as.content));`,
  Fedify: `import { Note } from "@fedify/vocab"; console.log((await Note.fromJsonLd(${note})).content);`,
};
const files = Object.fromEntries(
  Object.entries(programs).map(([name, source]) => [name, save(`start-${name}.mjs`, source)]),
);
const starts = await takeTurns(
  Object.fromEntries(Object.entries(files).map(([name, file]) => [name, () => node(file)])),
);
const added = (name) => starts[name] - starts.node;
printTable(
  ["Import and read one document", "Added to Node's start", "Share of Fedify's"],
  ["Quadrille", "Fedify"].map((name) => [
    name,
    `${added(name).toFixed(0)} ms`,
    (added(name) / added("Fedify")).toFixed(3),
  ]),
);

const bundles = {
  ...Object.fromEntries(BUNDLES),
  "core and vocab-as, every export": 'export * from "@quadrille/core"; export * from "@quadrille/vocab-as";',
  "jsonld.js": 'export { default } from "jsonld";',
  "@fedify/vocab": 'export * from "@fedify/vocab";',
};
printTable(
  ["Browser bundle", "Minified and gzipped"],
  Object.entries(bundles).map(([name, source]) => [name, `${(bundleSize(source) / 1000).toFixed(1)} kB`]),
);

const own = { as: "vocab-as", toot: "vocab-toot", sec: "vocab-security", forgefed: "vocab-forgefed" };
const used = builtIn.filter(({ $ }) => $.types.length + $.properties.length > 0 && $.prefix !== "as1");
const source = [
  'import { createEngine, type LdNode } from "@quadrille/core";',
  ...used.map(
    ({ $: { prefix } }) => `import { ${prefix} } from "@quadrille/${own[prefix] ?? "vocab-fediverse"}";`,
  ),
  `const engine = createEngine({ vocabularies: [${used.map(({ $ }) => $.prefix)}] });`,
  ...used.flatMap(({ $ }) => [
    ...$.types.map(({ name }) => `engine.create(${$.prefix}["${name}"], {});`),
    ...$.properties.map(
      ({ name, domain: [type] }) =>
        `(node: LdNode) => { ${type ? `if (node.is(${type.vocabulary.prefix}["${type.name}"])) ` : ""}node.get(${$.prefix}["${name}"]); };`,
    ),
  ]),
];
const tsc = (file) => () =>
  node(
    "tools/node_modules/typescript/bin/tsc",
    ..."--ignoreConfig --noEmit --strict --skipLibCheck --target es2023 --module nodenext".split(" "),
    file,
  );
const checks = await takeTurns(
  { empty: tsc(save("empty.mts", "export {};")), full: tsc(save("every-term.mts", source.join("\n"))) },
  { rounds: 3, warmUp: 1 },
);
printTable(
  ["tsc", "Time"],
  [
    ["an empty file", `${checks.empty.toFixed(0)} ms`],
    [`${source.length} lines that create every type and get every property`, `${checks.full.toFixed(0)} ms`],
  ],
);
