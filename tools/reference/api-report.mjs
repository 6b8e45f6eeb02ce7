// Writes each package's public interface to `api/`, or to the folder given: what its entry points export, and
// those of its declarations that any export leads to. It fails if that interface breaks a released one.
import { createHash } from "node:crypto";
import { mkdirSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import ts from "typescript";
import { root } from "../../scripts/pnpm.mjs";
import { releases } from "../../test/released/releases.js";
import { findBreaks } from "./compatibility.mjs";
import { loadProgram, packageOf, print, publicEntryPoints } from "./program.mjs";

const destination = resolve(process.argv[2] ?? join(root, "api"));
mkdirSync(destination, { recursive: true });
const apiOf = ({ folder }) => join(folder, "api.d.ts");
const loaded = loadProgram(publicEntryPoints, releases.map(apiOf));
const statements = loaded.publicStatements();

const MAX_LINES = 1500;

/** Nobody reads a declaration as long as schema.org's. Its digest shows a change, and `findBreaks` still sees all of it. */
function abridge(declaration) {
  const lines = declaration.split("\n");
  if (lines.length <= MAX_LINES) return declaration;
  const digest = createHash("sha256").update(declaration).digest("hex").slice(0, 16);
  return `${lines[0]} /* ${lines.length} lines, SHA-256 ${digest} */ ${lines.at(-1)}`;
}

/** A function's overloads are one entry, since their order decides which one a call gets. */
function declarationsOf(name) {
  const entries = new Map();
  for (const statement of statements.filter((each) => packageOf(each).name === name)) {
    const key = ts.isFunctionDeclaration(statement) ? statement.symbol : statement;
    entries.set(key, [...(entries.get(key) ?? []), abridge(print(statement))]);
  }
  return [...entries.values()].map((overloads) => overloads.join("\n")).sort();
}

function listOf(entry) {
  const names = loaded.exportsOf(entry).map(({ name }) => `  ${name}\n`);
  return `@quadrille/${entry.subpath}\n${names.sort().join("")}`;
}

for (const name of new Set(publicEntryPoints.map((entry) => entry.name))) {
  const lists = publicEntryPoints.filter((entry) => entry.name === name).map(listOf);
  writeFileSync(join(destination, `${name}.txt`), `${[...lists, ...declarationsOf(name)].join("\n")}\n`);
}

for (const release of releases) {
  for (const message of findBreaks(loaded, apiOf(release))) {
    console.error(`This breaks users of ${release.version}: ${message}`);
    process.exitCode = 1;
  }
}
