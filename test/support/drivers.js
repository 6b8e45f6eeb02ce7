import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./run.js";

const hasSqlite = (node) =>
  node !== undefined &&
  spawnSync(node, ["-e", 'require("node:sqlite").StatementSync.prototype.setReturnArrays.name']).status === 0;

/** A Node that has `node:sqlite`: this one, or the one that NEWER_NODE names. */
export const nodeWithSqlite = [process.execPath, process.env.NEWER_NODE].find(hasSqlite);

/** Saves a program beside a copy of pub's `dist`, where no database's driver is installed. Gives its path. */
export function saveWithoutDrivers(scratch, program) {
  const project = join(scratch.path, crypto.randomUUID());
  cpSync(join(root, "packages/pub/dist"), join(project, "dist"), { recursive: true });
  mkdirSync(join(project, "node_modules/@quadrille"), { recursive: true });
  for (const name of ["@quadrille/core", "lru-cache"])
    symlinkSync(join(root, "packages/pub/node_modules", name), join(project, "node_modules", name));
  writeFileSync(join(project, "package.json"), '{ "type": "module" }');
  writeFileSync(join(project, "main.js"), program);
  return join(project, "main.js");
}
