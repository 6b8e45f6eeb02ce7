import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import { expect, it } from "vitest";
import { packages } from "../scripts/packages.mjs";
import { root, run, scratchFolder } from "./support/run.js";

const ORDER = [
  "core",
  "vocab-as",
  "vocab-toot",
  "vocab-forgefed",
  "vocab-security",
  "vocab-fediverse",
  "vocab-schema",
  "html",
  "rdf",
  "owl",
  "shapes",
  "graph",
  "remote",
  "signatures",
  "pub",
  "jsonld",
  "cli",
  "playground",
];
const folders = readdirSync(join(root, "packages"));

/** Each source file of a package, with what it imports: statically, dynamically or as types. */
function importsOf(name) {
  const source = join(root, "packages", name, "src");
  const files = readdirSync(source, { recursive: true }).filter((file) => /(?<!\.test|\.d)\.ts$/.test(file));
  return new Map(
    files.map((file) => {
      const code = readFileSync(join(source, file), "utf8").replace(/^\s*(\/\/|\/?\*).*$/gm, "");
      const found = code.matchAll(
        /^(?:(?:import|export|\})[^"`\n]* from|import) "([^"]+)"|\bimport\(\s*"([^"]+)"/gm,
      );
      return [join(source, file), [...found].map((match) => match[1] ?? match[2])];
    }),
  );
}

const packageOf = (specifier) =>
  specifier
    .split("/")
    .slice(0, specifier.startsWith("@") ? 2 : 1)
    .join("/");

it.each(folders)("%s imports only packages above it, and only those it declares", (name) => {
  const manifest = JSON.parse(readFileSync(join(root, "packages", name, "package.json"), "utf8"));
  const declared = { ...manifest.dependencies, ...manifest.peerDependencies, ...manifest.devDependencies };
  const above = ORDER.slice(0, ORDER.indexOf(name)).map((other) => `@quadrille/${other}`);
  const outside = [...importsOf(name).values()]
    .flat()
    .filter((specifier) => !/^(\.|#|node:)/.test(specifier));
  const used = [...new Set(outside.map(packageOf))];
  expect(ORDER).toContain(name);
  expect(used.filter((other) => other.startsWith("@quadrille/") && !above.includes(other))).toEqual([]);
  expect(used.filter((other) => !(other in declared))).toEqual([]);
});

it("core imports nothing but types", () => {
  const outside = [...importsOf("core").values()].flat().filter((specifier) => !specifier.startsWith("."));
  expect([...new Set(outside)]).toEqual(["@rdfjs/types"]);
});

const CORE_LAYERS = ["json", "jsonld", "vocabulary", "read", "write", "edit", "validate", "nodes", "stream"];

it("no import runs down core's layers, not even of a type", () => {
  const source = join(root, "packages/core/src");
  // The files at the top of the folder join the layers, and come last.
  const layerOf = (file) => {
    const [folder, ...rest] = relative(source, file).split(sep);
    if (rest.length > 0) expect(CORE_LAYERS).toContain(folder);
    return rest.length > 0 ? CORE_LAYERS.indexOf(folder) : CORE_LAYERS.length;
  };
  const downward = [...importsOf("core")].flatMap(([file, specifiers]) =>
    specifiers
      .filter((other) => other.startsWith(".") && layerOf(resolve(dirname(file), other)) > layerOf(file))
      .map((other) => `${relative(source, file)} → ${other}`),
  );
  expect(downward).toEqual([]);
});

it.each(folders)("%s has no import cycle", (name) => {
  const imports = importsOf(name);
  const finished = new Set();
  const cycles = [];
  const visit = (file, trail) => {
    if (trail.includes(file))
      cycles.push(
        [...trail.slice(trail.indexOf(file)), file]
          .map((path) => relative(root, path).split("src/")[1])
          .join(" → "),
      );
    if (trail.includes(file) || finished.has(file)) return;
    for (const specifier of imports.get(file)?.filter((other) => other.startsWith(".")) ?? []) {
      visit(resolve(dirname(file), specifier.replace(/\.js$/, ".ts")), [...trail, file]);
    }
    finished.add(file);
  };
  for (const file of imports.keys()) visit(file, []);
  expect(cycles).toEqual([]);
});

it("the root package has every entry point and every dependency of the others", () => {
  const { exports, imports, dependencies } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  const moved = (name, targets = {}) =>
    Object.entries(JSON.parse(JSON.stringify(targets).replaceAll("./dist/", `./dist/${name}/`)));
  const subpaths = packages.flatMap(({ name, manifest }) =>
    moved(name, manifest.exports)
      .filter(([key]) => key !== "./package.json")
      .map(([key, target]) => [`./${name}${key.slice(1)}`, target]),
  );
  expect(imports).toEqual(
    Object.fromEntries(packages.flatMap(({ name, manifest }) => moved(name, manifest.imports))),
  );
  expect(exports).toEqual({ ".": "./dist/core/index.js", ...Object.fromEntries(subpaths) });
  const needed = packages.flatMap(({ manifest }) => Object.entries(manifest.dependencies ?? {}));
  expect(dependencies).toEqual(
    Object.fromEntries(needed.filter(([name]) => !name.startsWith("@quadrille/"))),
  );
});

const scratch = scratchFolder();

it("the public interface is the one in api/; `npm run api` records a change", async () => {
  const { status, stderr } = await run(process.execPath, ["tools/reference/api-report.mjs", scratch.path]);
  expect(status, stderr).toBe(0);
  expect(readdirSync(scratch.path)).toEqual(readdirSync(join(root, "api")));
  for (const file of readdirSync(scratch.path)) {
    expect(readFileSync(join(scratch.path, file), "utf8"), file).toBe(
      readFileSync(join(root, "api", file), "utf8"),
    );
  }
});

it("the manual names all the tarballs that each package needs", () => {
  const needs = (name) => {
    const { dependencies, peerDependencies } = packages.find((found) => found.name === name).manifest;
    const direct = Object.keys({ ...dependencies, ...peerDependencies }).flatMap(
      (other) => /^@quadrille\/(.*)/.exec(other)?.[1] ?? [],
    );
    return [...direct, ...direct.flatMap(needs)];
  };
  const namesIn = (cell) => cell.match(/(?<=`)[\w-]+(?=`)/g) ?? [];
  const [table] = /^\| For .*?\n\n/ms.exec(readFileSync(join(root, "docs/installing.md"), "utf8"));
  const listed = table
    .trim()
    .split("\n")
    .flatMap((row) => {
      const [, names, others] = row.split("|");
      return namesIn(names).map((name) => [name, namesIn(others)]);
    });
  const expected = packages
    .filter(({ name }) => name !== "core")
    .map(({ name }) => [
      name,
      name === "cli" ? [] : [...new Set(needs(name))].filter((other) => other !== "core").sort(),
    ]);
  expect(Object.fromEntries(listed)).toEqual(Object.fromEntries(expected));
});
