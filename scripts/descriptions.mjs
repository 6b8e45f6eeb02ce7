// Doc comments do not exist at run time, and would weigh on every bundle if they did. The command line and the playground
// show them, so they are gathered from the vocabularies' source into a module of the command line's.
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { packages } from "./packages.mjs";
import { root } from "./pnpm.mjs";

const PREFIX = /^ {2}prefix: "(\w+)"/m;
const DOCUMENTED_MEMBER = /\/\*\*((?:(?!\*\/).)*)\*\/\s+"?([\w-]+)"?:/gs;

function* descriptionsIn({ folder }) {
  const files = readdirSync(join(folder, "src"), { recursive: true }).filter((file) =>
    /(?<!\.test)\.ts$/.test(file),
  );
  const sources = files.sort().map((file) => readFileSync(join(folder, "src", file), "utf8"));
  // A file that declares no vocabulary holds terms of the one that the package is named for.
  const main = sources.map((source) => PREFIX.exec(source)?.[1]).findLast(Boolean);
  for (const source of sources) {
    for (const [, comment, name] of source.matchAll(DOCUMENTED_MEMBER)) {
      const text = comment.replace(/\s*\n\s*\*?/g, "").trim();
      // A vocabulary that only links to its terms' pages has nothing to show beside the IRI.
      if (!/^https?:/.test(text)) yield [`${PREFIX.exec(source)?.[1] ?? main}:${name}`, text];
    }
  }
}

export function writeDescriptions() {
  const all = packages
    .filter(({ name }) => name.startsWith("vocab-"))
    .flatMap((found) => [...descriptionsIn(found)]);
  const text = `// Made by scripts/descriptions.mjs.\nexport const DESCRIPTIONS: Readonly<Record<string, string>> = ${JSON.stringify(Object.fromEntries(all), null, 2)};\n`;
  const file = join(root, "packages/cli/src/display/descriptions.generated.ts");
  if (!existsSync(file) || readFileSync(file, "utf8") !== text) writeFileSync(file, text);
}
