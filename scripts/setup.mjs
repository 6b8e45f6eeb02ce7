// Installs when the lockfile has changed, then builds what is out of date.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildPlayground } from "./build-playground.mjs";
import { writeDescriptions } from "./descriptions.mjs";
import { packages } from "./packages.mjs";
import { pnpm, root } from "./pnpm.mjs";

function install() {
  const stamp = join(root, "node_modules", ".installed-lockfile");
  const lockfile = readFileSync(join(root, "pnpm-lock.yaml"));
  const hash = createHash("sha256").update(lockfile).digest("hex");
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === hash) return;
  console.error("Installing dependencies…");
  // With its record of the last install, pnpm does not hoist a tool that has ceased to be a dependency of the root.
  rmSync(join(root, "node_modules", ".pnpm", "lock.yaml"), { force: true });
  const status = pnpm([
    "install",
    "--frozen-lockfile",
    "--ignore-scripts",
    "--config.confirmModulesPurge=false",
  ]);
  if (status !== 0) process.exit(status);
  writeFileSync(stamp, hash);
}

function build() {
  const tsc = join(root, "tools", "node_modules", "typescript", "bin", "tsc");
  const { status } = spawnSync(process.execPath, [tsc, "-b"], { cwd: root, stdio: ["ignore", 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}

/** Node takes longer to find and link core's modules than to run them, so they are joined into a few. */
async function bundleCore() {
  const { buildSync } = await import("esbuild");
  const { folder, manifest } = packages.find(({ name }) => name === "core");
  const { outputFiles } = buildSync({
    absWorkingDir: folder,
    entryPoints: Object.values(manifest.exports).map((file) =>
      file.replace("dist", "src").replace(/js$/, "ts"),
    ),
    outdir: "dist",
    format: "esm",
    target: "es2023",
    bundle: true,
    splitting: true,
    write: false,
  });
  for (const { path, text } of outputFiles) {
    // Another process may be loading it.
    if (!existsSync(path) || readFileSync(path, "utf8") !== text) writeFileSync(path, text);
  }
  for (const name of readdirSync(join(folder, "dist")).filter((file) => file.startsWith("chunk-"))) {
    if (!outputFiles.some(({ path }) => path.endsWith(name))) rmSync(join(folder, "dist", name));
  }
}

install();
writeDescriptions();
build();
await bundleCore();
buildPlayground();
