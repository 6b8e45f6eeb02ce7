// The published packages, as their manifests describe them.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./pnpm.mjs";

export const packages = readdirSync(join(root, "packages"))
  .map((name) => ({ name, folder: join(root, "packages", name) }))
  .filter(({ folder }) => existsSync(join(folder, "package.json")))
  .map((found) => ({
    ...found,
    manifest: JSON.parse(readFileSync(join(found.folder, "package.json"), "utf8")),
  }))
  .filter(({ manifest }) => !manifest.private);

/** Each module that users may import: `{ name: "graph", subpath: "graph/owl", file: "owl/index.js", … }`. */
export const entryPoints = packages.flatMap(({ name, folder, manifest }) =>
  Object.entries(manifest.exports)
    .map(([key, target]) => [key, target.default ?? target])
    .filter(([, target]) => target.endsWith(".js"))
    .map(([key, target]) => ({
      name,
      subpath: name + key.slice(1),
      file: target.slice("./dist/".length),
      types: join(folder, target.replace(/\.js$/, ".d.ts")),
    })),
);
