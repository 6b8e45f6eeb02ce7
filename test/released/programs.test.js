// What was written against a release compiles and runs on today's build.
import { chmodSync, cpSync, readdirSync, readFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { beforeAll, describe, expect, it } from "vitest";
import { CLI, root, run, scratchFolder, TSC } from "../support/run.js";
import { releases } from "./releases.js";

const RUNNER = join(root, "test/released/run-programs.mjs");
/** The programs run side by side, and each starts processes of its own. */
const timeout = 180_000;
const TSCONFIG = {
  // A vocabulary's package emits declarations, which must be able to name its types.
  compilerOptions: {
    strict: true,
    skipLibCheck: true,
    declaration: true,
    target: "es2023",
    module: "nodenext",
    types: ["node"],
  },
  exclude: ["api.d.ts", "**/*.test.ts"],
};

// It is inside the checkout, where programs find the built packages by their names.
const scratch = scratchFolder(join(root, ".scratch"));
const bin = scratch.save("bin/quadrille", `#!/bin/sh\nexec "${process.execPath}" "${CLI}" "$@"\n`);
chmodSync(bin, 0o755);
const env = { ...process.env, PATH: dirname(bin) + delimiter + process.env.PATH };

describe.each(releases)("what was written against $version", { timeout }, ({ version, folder }) => {
  const cwd = join(scratch.path, version);
  const programsIn = (name) =>
    readdirSync(folder, { recursive: true })
      .filter((file) => dirname(file) === name && /(?<!\.no-run)\.ts$/.test(file))
      .map((file) => file.replace(/ts$/, "js"));
  let compilation;

  beforeAll(async () => {
    cpSync(folder, cwd, { recursive: true });
    scratch.save(`${version}/package.json`, { type: "module" });
    scratch.save(`${version}/tsconfig.json`, TSCONFIG);
    compilation = await run(process.execPath, [TSC, "--pretty", "false"], { cwd });
    for (const example of readdirSync(join(cwd, "examples"), { withFileTypes: true })) {
      const path = join(cwd, "examples", example.name);
      if (example.isDirectory()) cpSync(join(path, "src"), join(path, "dist"), { recursive: true });
    }
  });

  it("compiles", () => {
    expect(compilation).toEqual({ status: 0, stdout: "", stderr: "" });
  });

  const batches = [
    ["the manual", programsIn("manual")],
    ...programsIn("programs").map((file) => [file, [file]]),
  ];
  it.concurrent.for(batches)("runs %s", async ([, files], { expect }) => {
    expect(files).not.toEqual([]);
    const { status, stderr } = await run(process.execPath, [RUNNER, ...files], { cwd, env, timeout });
    expect(status, stderr).toBe(0);
  });

  it.concurrent("prints what the manual's shell sessions showed", async ({ expect }) => {
    const sessions = readFileSync(join(folder, "manual/sessions.txt"), "utf8").split(/^\$ /m).slice(1);
    expect(sessions).not.toEqual([]);
    for (const [command, ...shown] of sessions.map((session) => session.trimEnd().split("\n"))) {
      const { stdout, status } = await run("sh", ["-c", `exec 2>&1; ${command}`], { cwd, env });
      const parts = shown
        .flatMap((line) => line.split("…"))
        .map((part) => part.trim().replace(/\W/g, "\\$&"));
      expect(stdout, command).toMatch(new RegExp(parts.join(".*"), "s"));
      // One session shows a refused document.
      expect([0, 1], stdout).toContain(status);
    }
  });

  it.concurrent("still finds every export, subpath, term, command and flag", async ({ expect }) => {
    const { stdout, stderr, status } = await run(process.execPath, ["test/released/names.mjs"]);
    expect(status, stderr).toBe(0);
    const today = JSON.parse(stdout);
    const gone = Object.entries(JSON.parse(readFileSync(join(folder, "names.json"), "utf8"))).flatMap(
      ([heading, names]) =>
        today[heading]
          ? names.filter((name) => !today[heading].includes(name)).map((name) => `${heading}: ${name}`)
          : heading,
    );
    expect(gone).toEqual([]);
  });
});
