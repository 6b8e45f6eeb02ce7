// Builds the playground's page into the CLI's `dist`. It needs the packages to have been built.
import { spawnSync } from "node:child_process";
import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { root } from "./pnpm.mjs";

const packages = join(root, "packages");
const playground = join(packages, "playground");
const page = join(packages, "cli", "dist", "playground", "index.html");

const changedAt = (file) => statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;

function* sources() {
  yield* [join(root, "pnpm-lock.yaml"), join(playground, "index.html"), join(playground, "vite.config.js")];
  // The page takes its vocabularies from the command line, which depends on every other package.
  for (const name of readdirSync(packages)) {
    const folder = join(packages, name, "src");
    for (const file of readdirSync(folder, { recursive: true }))
      if (!file.endsWith(".test.ts")) yield join(folder, file);
  }
}

/** Does nothing where the page is newer than all that goes into it. */
export function buildPlayground() {
  const builtAt = changedAt(page);
  if ([...sources()].every((file) => changedAt(file) <= builtAt)) return;
  const vite = join(playground, "node_modules", "vite", "bin", "vite.js");
  // Vitest sets NODE_ENV, with which Vite would build for development.
  const options = {
    cwd: playground,
    stdio: ["ignore", 2, 2],
    env: { ...process.env, NODE_ENV: "production" },
  };
  const { status } = spawnSync(process.execPath, [vite, "build", "--logLevel", "warn"], options);
  if (status !== 0) process.exit(status ?? 1);
}
