// Runs the examples in the docs. In a `console` block, the lines after a command must be in its output, in order; `…` stands for any text.
import { chmodSync, existsSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { describe, expect, it } from "vitest";
import { blocks, pages, programOf, textOf } from "./support/manual.js";
import { CLI, root, run, scratchFolder, typeCheck } from "./support/run.js";
import { hasShared } from "./support/shared.js";

const scratch = scratchFolder(join(root, ".scratch"));
const fileName = ({ name }) => name.replace(/\W/g, "-");

describe("the examples in the docs", () => {
  const programs = blocks.filter(({ language }) => language === "ts");

  it("type-check", async () => {
    expect(programs.length).toBeGreaterThan(0);
    const { stdout, status } = await typeCheck(
      programs.map((block) => scratch.save(`${fileName(block)}.mts`, block.code)),
    );
    expect(stdout).toBe("");
    expect(status).toBe(0);
  });

  for (const block of programs.filter(({ runs }) => runs)) {
    it.concurrent(`${block.name} runs`, async ({ expect }) => {
      const { status, stderr } = await run(process.execPath, [
        scratch.save(`${fileName(block)}.mjs`, programOf(block)),
      ]);
      expect(status, stderr).toBe(0);
    });
  }

  const bin = scratch.save("bin/quadrille", `#!/bin/sh\nexec "${process.execPath}" "${CLI}" "$@"\n`);
  chmodSync(bin, 0o755);
  const env = { ...process.env, PATH: dirname(bin) + delimiter + process.env.PATH };
  for (const block of blocks.filter(({ language, runs }) => language === "console" && runs)) {
    it.concurrent(`${block.name} prints what it shows`, async ({ expect, skip }) => {
      skip(
        block.code.includes("../shared") && !hasShared && !process.env.CI,
        "the folder ../shared is missing",
      );
      for (const session of block.code.replaceAll("\\\n", "").split(/^\$ /m).slice(1)) {
        const [command, ...shown] = session.trimEnd().split("\n");
        const { stdout, status } = await run("sh", ["-c", `exec 2>&1; ${command}`], { env });
        // A refused document is a fine thing to show; wrong usage is not.
        expect(status, stdout).toBeLessThan(shown.length > 0 ? 2 : 1);
        let rest = stdout;
        for (const part of shown.flatMap((line) => line.split("…"))) {
          expect(rest).toContain(part.trim());
          rest = rest.slice(rest.indexOf(part.trim()) + part.trim().length);
        }
      }
    });
  }
});

it("the docs link only to files that exist", () => {
  const broken = pages.flatMap((page) =>
    [
      ...textOf(page)
        .replace(/^```.*?^```$/gms, "")
        .matchAll(/\]\((?!\w+:)([^)#\s]+)/g),
    ]
      .filter(([, target]) => !existsSync(join(root, dirname(page), target)))
      .map(([, target]) => `${page} → ${target}`),
  );
  expect(broken).toEqual([]);
});
