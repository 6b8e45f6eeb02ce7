import { readdirSync, readFileSync } from "node:fs";
import { defineConfig } from "vite";

function notice(folder) {
  const { name, version, license } = JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
  const files = readdirSync(folder).filter((file) => /^licen[cs]e/i.test(file));
  const texts = files.map((file) => readFileSync(`${folder}/${file}`, "utf8"));
  return [`# ${name} ${version} (${license})`, ...texts].join("\n\n");
}

/** Writes the licences of the libraries in a bundle. Vite's own option leaves out those in a worker. */
const licences = (fileName) => ({
  name: "licences",
  generateBundle(_, bundle) {
    const modules = Object.values(bundle).flatMap(({ moduleIds = [] }) => moduleIds);
    const folders = modules.flatMap((id) => /^[^\0].*\/node_modules\/(?:@[^/]+\/)?[^/]+/.exec(id)?.[0] ?? []);
    this.emitFile({ type: "asset", fileName, source: [...new Set(folders)].sort().map(notice).join("\n\n") });
  },
});

// pnpm takes any file with "licence" in its name for the package's own, and then leaves ours out.
export default defineConfig({
  base: "./",
  plugins: [licences("notices-page.txt")],
  worker: { format: "es", plugins: () => [licences("notices-worker.txt")] },
  build: {
    outDir: "../cli/dist/playground",
    emptyOutDir: true,
    target: "es2023",
    modulePreload: false,
    reportCompressedSize: false,
    chunkSizeWarningLimit: 1000,
    // A slow machine is no news, and set-up should print nothing.
    rolldownOptions: { checks: { bundlerTimings: false } },
  },
});
