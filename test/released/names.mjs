// Prints the names that the build offers at run time, as JSON: lists under headings such as `import @quadrille/core`
// and `$ quadrille read`. A release records them, and every later build must still offer them.
import { execFile } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { packages } from "../../scripts/packages.mjs";
import { root } from "../../scripts/pnpm.mjs";

const names = {};
const inPackage = ({ folder, manifest }) => ({ manifest, locate: (file) => join(folder, file) });

/** The root package's `dist/NAME` is a copy of `packages/NAME/dist`. */
const rootPackage = {
  manifest: JSON.parse(readFileSync(join(root, "package.json"), "utf8")),
  locate: (file) => join(root, file.replace(/^\.\/dist\/([^/]+)/, "packages/$1/dist")),
};

async function addExports({ manifest, locate }) {
  for (const [subpath, target] of Object.entries(manifest.exports)) {
    if (subpath.endsWith("/internal")) continue;
    const file = target.default ?? target;
    const module = file.endsWith(".js") ? await import(pathToFileURL(locate(file))) : {};
    names[`import ${manifest.name}${subpath.slice(1)}`] = Object.keys(module);
    for (const [name, { $ }] of Object.entries(module).filter(([, value]) => value?.$)) {
      const terms = [...$.types, ...$.properties, ...$.individuals];
      // The whole of schema.org has the same name as the part that the fediverse borrows.
      names[`terms ${name}${$.standalone ? ", standalone" : ""}`] = terms.map(
        ({ prefixedName, value }) => `${prefixedName} ${value}`,
      );
    }
  }
  if (manifest.bin) {
    names[`bin ${manifest.name}`] = Object.keys(manifest.bin).filter((name) =>
      existsSync(locate(manifest.bin[name])),
    );
  }
}

/** Reads `--help`: each flag and subcommand, whether a flag takes a value, and its choices. */
async function addCommand(path) {
  const program = rootPackage.locate(rootPackage.manifest.bin.quadrille);
  const { stdout: help } = await promisify(execFile)(process.execPath, [program, ...path, "--help"]);
  const offered = [];
  const subcommands = [];
  for (const [, heading, lines] of help.matchAll(/^(\S.*):\n((?: .*\n)+)/gm)) {
    if (heading === "Global Options") continue;
    for (const entry of lines.split(/^ {2}(?=\S)/m).slice(1)) {
      const [usage] = entry.split(/ {2}|\n/);
      if (/^(?!help )[a-z]/.test(usage) && heading !== "Arguments")
        subcommands.push(usage.split(" ")[0].split("|"));
      const choices = /choices:([^)]*?)(?:default|\))/.exec(entry)?.[1].match(/(?<=")[\w-]+(?=")/g);
      const values = choices?.map((choice) => ` ${choice}`) ?? [usage.includes("<") ? " VALUE" : ""];
      for (const flag of usage.match(/(?<=^|, )-[\w-]+/g) ?? [])
        offered.push(...values.map((value) => flag + value));
    }
  }
  names[["$ quadrille", ...path].join(" ")] = [...offered, ...subcommands.flat()];
  await Promise.all(subcommands.map(([name]) => addCommand([...path, name])));
}

for (const each of [...packages.map(inPackage), rootPackage]) await addExports(each);
await addCommand([]);
console.log(JSON.stringify(names, Object.keys(names).sort(), 2));
