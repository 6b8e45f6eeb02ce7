// Turns the examples in the manual into programs and shell sessions that stand by themselves.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { root } from "../../scripts/pnpm.mjs";

/** Rewrites each `expression; // → value` as a call of `same`. */
function withAssertions(code, name) {
  const source = ts.createSourceFile(name, code, ts.ScriptTarget.Latest, true);
  let rewritten = "";
  let copied = 0;
  ts.forEachChild(source, function visit(node) {
    const comment = ts.isExpressionStatement(node) && /^ \/\/ → (.*)/.exec(code.slice(node.end));
    if (!comment) return void ts.forEachChild(node, visit);
    rewritten += `${code.slice(copied, node.getStart())}same(${node.expression.getText()}, ${comment[1]});`;
    copied = node.end + comment[0].length;
  });
  rewritten += code.slice(copied);
  if (rewritten.includes("// →")) throw new Error(`${name} has an assertion that follows no expression`);
  return copied === 0 ? code : `import { same } from "./same.js";\n${rewritten}`;
}

/** Gives the text of each file, by its name. A program that is only to be compiled ends in `.no-run.ts`. */
export function freezeManual(pages) {
  const files = {
    "same.ts": `import { deepStrictEqual } from "node:assert";\n\n// The signature keeps an assertion from narrowing types.\nexport const same: (actual: unknown, shown: unknown) => void = deepStrictEqual;\n`,
    "sessions.txt": "",
  };
  for (const page of pages) {
    const blocks = readFileSync(join(root, page), "utf8").matchAll(
      /^```(ts|console)( no-run)?\n(.*?)^```$/gms,
    );
    const stem = page
      .replace(/^docs\/|\/README|\.md$/g, "")
      .replaceAll("/", "-")
      .toLowerCase();
    let count = 0;
    for (const [, language, noRun, code] of blocks) {
      if (language === "ts")
        files[`${stem}-${++count}${noRun ? ".no-run" : ""}.ts`] = withAssertions(code, page);
      else if (!noRun) files["sessions.txt"] += code.replaceAll("\\\n", "");
    }
  }
  return files;
}
