import { join, resolve, sep } from "node:path";
import ts from "typescript";
import { entryPoints, packages } from "../../scripts/packages.mjs";
import { root } from "../../scripts/pnpm.mjs";

/** What packages share under `/internal` is no promise to users. */
export const publicEntryPoints = entryPoints.filter(({ subpath }) => !subpath.endsWith("/internal"));

const compilerOptions = {
  module: ts.ModuleKind.NodeNext,
  target: ts.ScriptTarget.ES2023,
  strict: true,
  types: ["node"],
  typeRoots: [join(root, "node_modules", "@types")],
};

/** The package whose build holds a declaration, if it is one of ours. */
export const packageOf = (node) =>
  packages.find(({ folder }) => resolve(node.getSourceFile().fileName).startsWith(join(folder, "dist", sep)));

const statementOf = (node) => (ts.isSourceFile(node.parent) ? node : statementOf(node.parent));

export function forEachIdentifier(node, visit) {
  if (ts.isIdentifier(node)) visit(node);
  else ts.forEachChild(node, (child) => void forEachIdentifier(child, visit));
}

const printer = ts.createPrinter({ removeComments: true });

/** A declaration without its comments, its modifiers and the paths of the types that it names. */
export const print = (statement) =>
  printer
    .printNode(ts.EmitHint.Unspecified, statement, statement.getSourceFile())
    .replace(/^(export )?(declare )?/, "")
    .replace(/import\("[^"]+"\)\./g, "")
    // One line for each member keeps a vocabulary short.
    .replace(/\n {12,}|\n {8}(?=})/g, " ");

/** The built declarations of entry points, and any other files, as the compiler sees them. */
export function loadProgram(entries = publicEntryPoints, files = []) {
  const program = ts.createProgram([...entries.map(({ types }) => types), ...files], compilerOptions);
  const checker = program.getTypeChecker();

  const resolveAlias = (symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

  const exportsOf = ({ types }) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(types)));

  /** Each of our statements that an export leads to. A function's overloads keep their order. */
  function publicStatements() {
    const statements = new Set();
    const add = (symbol) => {
      for (const declaration of (symbol && resolveAlias(symbol).declarations) ?? []) {
        if (packageOf(declaration) && !ts.isSourceFile(declaration)) statements.add(statementOf(declaration));
      }
    };
    entries.flatMap(exportsOf).forEach(add);
    for (const statement of statements) {
      forEachIdentifier(statement, (identifier) => add(checker.getSymbolAtLocation(identifier)));
    }
    return [...statements];
  }

  return { program, checker, entries, resolveAlias, exportsOf, publicStatements };
}
