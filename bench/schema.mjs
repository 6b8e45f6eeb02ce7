// What the whole of schema.org costs: start-up, and type-checking beside schema-dts, which needs `npm install --prefix bench/types`.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { machine, milliseconds, printTable, takeTurns } from "./support.mjs";
import { PROGRAMS } from "./types/twenty.mjs";

const root = fileURLToPath(new URL("..", import.meta.url));
const COMPILERS = {
  "TypeScript 5.9": join(root, "bench/types/node_modules/typescript/bin/tsc"),
  "TypeScript 7": join(root, "tools/node_modules/typescript/bin/tsc"),
};
const scratch = join(root, "bench/types/.scratch");
mkdirSync(scratch, { recursive: true });
function save(name, content) {
  writeFileSync(join(scratch, name), content);
  return join(scratch, name);
}
const node =
  (...args) =>
  () =>
    milliseconds(() => execFileSync(process.execPath, args, { stdio: ["ignore", "inherit", "inherit"] }));
console.log(`${machine()}\n`);

const reading = (name, context) => `import { createEngine } from "@quadrille/core";
  import { ${name} } from "@quadrille/vocab-${name}";
  const event = createEngine({ vocabularies: [${name}] }).read('{"@context":"${context}","@type":"Event","name":"Fair"}');
  if (event.get(${name}.name) !== "Fair") process.exit(1);`;
const starts = await takeTurns(
  {
    node: node(save("empty.mjs", "")),
    "vocab-schema": node(save("schema.mjs", reading("schema", "https://schema.org"))),
    "vocab-as": node(save("as.mjs", reading("as", "https://www.w3.org/ns/activitystreams"))),
  },
  { rounds: 31 },
);
printTable(
  ["Import with core, and read a document", "Added to Node's start"],
  ["vocab-schema", "vocab-as"].map((name) => [name, `${(starts[name] - starts.node).toFixed(0)} ms`]),
);

if (!existsSync(COMPILERS["TypeScript 5.9"])) {
  console.error("schema-dts and TypeScript 5.9 are missing: run `npm install --prefix bench/types`.");
  process.exit(1);
}
const compilerOptions = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  target: "es2023",
  module: "nodenext",
  types: [],
};
const projects = Object.entries(PROGRAMS).map(([name, source]) => [
  name,
  save(`${name}.json`, JSON.stringify({ compilerOptions, files: [save(`${name}.mts`, source)] })),
]);
const rows = [];
for (const [compiler, tsc] of Object.entries(COMPILERS)) {
  const jobs = Object.fromEntries(projects.map(([name, project]) => [name, node(tsc, "-p", project)]));
  const { Quadrille: ours, "schema-dts": theirs } = await takeTurns(jobs, { rounds: 5, warmUp: 1 });
  const seconds = (time) => `${(time / 1000).toFixed(1)} s`;
  rows.push([compiler, seconds(ours), seconds(theirs), `${(ours / theirs).toFixed(2)} ×`]);
}
printTable(["A file that makes and narrows twenty types", "Quadrille", "schema-dts", "Ratio"], rows);
