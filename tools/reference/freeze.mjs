// Records what this checkout offers to users in `test/released/<version>/`. It is run once, at a release.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { root } from "../../scripts/pnpm.mjs";
import { freezeApi } from "./freeze-api.mjs";
import { freezeManual } from "./freeze-manual.mjs";

const read = (path) => readFileSync(join(root, path), "utf8");
const tracked = (...patterns) =>
  execFileSync("git", ["ls-files", "--", ...patterns], { cwd: root, encoding: "utf8" })
    .trimEnd()
    .split("\n");

const { version } = JSON.parse(read("package.json"));
const folder = join(root, "test", "released", version);
if (existsSync(folder))
  throw new Error(`${folder} is frozen already; raise the version in package.json first`);

const files = {
  "api.d.ts": freezeApi(version),
  "names.json": execFileSync(process.execPath, ["test/released/names.mjs"], { cwd: root }),
};
for (const [name, text] of Object.entries(freezeManual(tracked("*.md", ":!test"))))
  files[`manual/${name}`] = text;
for (const path of tracked("examples", ":!*.md", ":!*/package.json", ":!*/tsconfig.json"))
  files[path] = read(path);
// A later release may accept what this one refused.
for (const path of tracked("test/types")) {
  files[path.slice("test/".length)] = read(path).replaceAll("// @ts-expect-error", "// @ts-ignore");
}

for (const [path, text] of Object.entries(files)) {
  mkdirSync(dirname(join(folder, path)), { recursive: true });
  writeFileSync(join(folder, path), text);
}
