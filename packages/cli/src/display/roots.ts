import type { Engine, LdNode, PlacedDiagnostic } from "@quadrille/core";
import { textDiagnostics } from "@quadrille/core/internal";
import type { Document } from "../input/document.js";
import type { Printer } from "../run/printer.js";
import { nodeJson, printTree } from "./nodes.js";

/** A diagnostic, and the index of the root that it is in. */
type RootDiagnostic = PlacedDiagnostic & { readonly root: number };

export function diagnosticsOf(roots: readonly LdNode[], document: Document): RootDiagnostic[] {
  let byPointer: Map<string, number> | undefined;
  /** The index of the root that a pointer leads into. */
  const rootOf = (pointer: string): number => {
    byPointer ??= new Map(roots.map((root, index) => [root.pointer, index]));
    return byPointer.get(pointer) ?? (pointer ? rootOf(pointer.slice(0, pointer.lastIndexOf("/"))) : 0);
  };
  return document.place(
    document.own([
      ...roots.flatMap((root, index) =>
        root.diagnostics.map((diagnostic) => ({ ...diagnostic, root: index })),
      ),
      ...(roots[0] ? textDiagnostics(roots[0], document.bytes) : []).map((diagnostic) => ({
        ...diagnostic,
        root: rootOf(diagnostic.pointer),
      })),
    ]),
  );
}

export const jsonLine = ({ file, line }: Document, root: object, diagnostics: unknown): string =>
  `${JSON.stringify({ file, line, ...root, diagnostics })}\n`;

export function printJsonLines(
  roots: readonly LdNode[],
  diagnostics: readonly RootDiagnostic[],
  document: Document,
  print: Printer["print"],
): void {
  const byRoot = roots.map((): unknown[] => []);
  for (const { root, ...diagnostic } of diagnostics) byRoot[root]?.push(diagnostic);
  for (const [index, root] of roots.entries()) print(jsonLine(document, nodeJson(root), byRoot[index]));
}

/** Prints an input's roots, and their diagnostics with lines and columns. */
export function printRoots(
  roots: readonly LdNode[],
  document: Document,
  printer: Pick<Printer, "print" | "isAlone">,
  engine: Engine,
  asJson = false,
): void {
  const diagnostics = diagnosticsOf(roots, document);
  if (asJson) {
    printJsonLines(roots, diagnostics, document, printer.print);
    return;
  }
  if (!printer.isAlone) printer.print(`# ${document.name}\n`);
  for (const root of roots) printTree(root, engine, printer.print);
  for (const diagnostic of diagnostics) printer.print(`${document.format(diagnostic)}\n`);
  if (!printer.isAlone) printer.print("\n");
}
