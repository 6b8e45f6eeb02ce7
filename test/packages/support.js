import { readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { root, run } from "../support/run.js";

export const SLOW = 600_000;

/** These tests install from the registry and take minutes, so only `npm run test:packages` runs them. */
export function describePackages(name, body) {
  if (process.env.TEST_PACKAGES) describe(name, { timeout: SLOW }, body);
  else it(name, ({ skip }) => skip("run it with `npm run test:packages`"));
}

// `npm test` hands its own settings and folder down to what it starts; a user's shell has neither.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(?!config_(registry|cache|userconfig))|INIT_CWD|NODE_PATH)/.test(name),
  ),
);

/** Runs a command in a folder, expects it to succeed, and gives its output. */
export async function succeed(cwd, command, ...args) {
  const { status, stdout, stderr } = await run(command, args, { cwd, env, timeout: SLOW });
  expect(status, `${command} ${args.join(" ")}\n${stdout}${stderr}`).toBe(0);
  return stdout;
}

export const install = (folder, ...specs) =>
  succeed(folder, "npm", "install", "--no-audit", "--no-fund", "--prefer-offline", ...specs);

/** Builds every tarball in a folder, and gives their paths. */
export async function packAll(folder) {
  await succeed(root, process.execPath, "scripts/pack.mjs", folder);
  return readdirSync(folder).flatMap((name) => (name.endsWith(".tgz") ? join(folder, name) : []));
}
