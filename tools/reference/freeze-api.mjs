// Joins the public declarations into one file that compiles by itself, with a module for each file that had any.
import { relative } from "node:path";
import ts from "typescript";
import { root } from "../../scripts/pnpm.mjs";
import { forEachIdentifier, loadProgram, packageOf, print, publicEntryPoints } from "./program.mjs";

export function freezeApi(version) {
  const moduleOf = (node) =>
    `${version}:${relative(root, node.getSourceFile().fileName).replace(/^packages\/|dist\/|\.d\.ts$/g, "")}`;
  const { checker, resolveAlias, exportsOf, publicStatements } = loadProgram();
  const modules = new Map();
  const add = (module, section, line) => {
    if (!modules.has(module)) modules.set(module, { imports: new Set(), body: new Set() });
    modules.get(module)[section].add(line);
  };
  const clause = ({ name }, alias, from) =>
    `{ ${name === alias ? name : `${name} as ${alias}`} } from "${from}";`;

  /** The module that has to be imported for a name in a statement, if any. */
  function sourceOf(identifier, symbol) {
    const [declaration] = resolveAlias(symbol).declarations;
    const isImportType = ts.isImportTypeNode(identifier.parent);
    if (!isImportType && !(symbol.flags & ts.SymbolFlags.Alias)) return undefined;
    if (packageOf(declaration)) return moduleOf(declaration);
    if (isImportType) return identifier.parent.argument.literal.text;
    return ts.findAncestor(symbol.declarations[0], ts.isImportDeclaration).moduleSpecifier.text;
  }

  for (const entry of publicEntryPoints) {
    for (const symbol of exportsOf(entry)) {
      const target = resolveAlias(symbol);
      add(
        `${version}:@quadrille/${entry.subpath}`,
        "body",
        `export ${clause(target, symbol.name, moduleOf(target.declarations[0]))}`,
      );
    }
  }
  for (const statement of publicStatements()) {
    const module = moduleOf(statement);
    add(module, "body", print(statement));
    forEachIdentifier(statement, (identifier) => {
      const symbol = checker.getSymbolAtLocation(identifier);
      const source = symbol?.declarations && sourceOf(identifier, symbol);
      if (source && source !== module)
        add(module, "imports", `import ${clause(resolveAlias(symbol), identifier.text, source)}`);
    });
  }
  return [...modules]
    .map(
      ([name, { imports, body }]) => `declare module "${name}" {\n${[...imports, ...body].join("\n")}\n}\n`,
    )
    .join("");
}
