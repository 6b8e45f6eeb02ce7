// The pages of the manual, and the examples in them.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { transformSync } from "esbuild";
import { root } from "./run.js";

const inFolders = (folder) => readdirSync(join(root, folder)).map((name) => join(folder, name, "README.md"));
export const pages = [
  "README.md",
  "CONTRIBUTING.md",
  ...readdirSync(join(root, "docs")).map((name) => join("docs", name)),
  ...inFolders("packages"),
  ...inFolders("examples"),
].filter((page) => page.endsWith(".md") && existsSync(join(root, page)));
export const textOf = (page) => readFileSync(join(root, page), "utf8");

export const isTutorial = (page) => page.includes("tutorial-");

function blocksOf(page) {
  const found = [...textOf(page).matchAll(/^```(ts|console)( no-run)?\n(.*?)^```$/gms)].map(
    ({ 1: language, 2: noRun, 3: code, index, input }) => ({
      name: `${page}:${input.slice(0, index).split("\n").length}`,
      page,
      language,
      runs: !noRun,
      code,
    }),
  );
  if (!isTutorial(page)) return found;
  // A tutorial's steps are one program.
  const steps = found.filter(({ language, runs }) => language === "ts" && runs);
  const program = { ...steps[0], code: steps.map(({ code }) => code).join("\n") };
  const others = found.filter((block) => !steps.includes(block));
  const withSteps = (block) =>
    block.language === "ts" ? { ...block, code: `${program.code}\n${block.code}` } : block;
  return [program, ...others.map(withSteps)];
}

export const blocks = pages.flatMap(blocksOf);

function withAssertions(code) {
  const lines = code.split("\n");
  for (const [end, line] of lines.entries()) {
    const match = /^(.*); \/\/ → (.*)$/.exec(line);
    if (!match) continue;
    lines[end] = `${match[1]}, ${match[2]});`;
    // A statement starts at the first line above that does not go on with another.
    const indent = (at) => lines[at].search(/\S/);
    const goesOn = (at) => /^\s*[.)\]}]/.test(lines[at]);
    let start = end;
    while (goesOn(start) || (start < end && indent(start) > indent(end))) start--;
    lines[start] = `sameAsDocs(${lines[start]}`;
  }
  return `import { deepStrictEqual as sameAsDocs } from "node:assert";\n${lines.join("\n")}`;
}

/** A `ts` block as JavaScript, in which `expression; // → value` is an assertion. */
export const programOf = ({ code }) => transformSync(withAssertions(code), { loader: "ts" }).code;
