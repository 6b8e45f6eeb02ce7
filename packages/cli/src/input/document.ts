import type { Diagnostic, QuadrilleError } from "@quadrille/core";
import { visit } from "jsonc-parser";
import { describeError } from "../errors.js";
import { oneLine } from "../output.js";

export interface Position {
  readonly line: number;
  readonly column: number;
}

export interface PlacedDiagnostic extends Diagnostic, Position {}

/** The pointers that are looked for, as a tree of their steps. */
class PointerStep {
  readonly below = new Map<string, PointerStep>();
  position: Position | undefined;
}

const stepsOf = (pointer: string): string[] =>
  pointer
    .split("/")
    .slice(1)
    .map((step) => step.replaceAll("~1", "/").replaceAll("~0", "~"));

/** Finds where each pointer's value starts, or its nearest ancestor, in one pass over the text. */
function locate(text: string, pointers: readonly string[]): Position[] {
  const root = new PointerStep();
  let left = 1;
  const paths = pointers.map((pointer) => {
    let at = root;
    return stepsOf(pointer).map((step) => {
      if (!at.below.has(step)) {
        at.below.set(step, new PointerStep());
        left++;
      }
      at = at.below.get(step) as PointerStep;
      return at;
    });
  });
  const open: { wanted: PointerStep | undefined; step: string | number }[] = [];
  const start = (line: number, column: number): PointerStep | undefined => {
    const parent = open.at(-1);
    const wanted = parent ? parent.wanted?.below.get(String(parent.step)) : root;
    if (typeof parent?.step === "number") parent.step++;
    if (wanted && !wanted.position) left--;
    if (wanted) wanted.position = { line: line + 1, column: column + 1 };
    // The visitor has no other way to stop.
    if (left === 0) throw root;
    return wanted;
  };
  try {
    visit(text, {
      onObjectBegin: (_offset, _length, line, column) =>
        void open.push({ wanted: start(line, column), step: "" }),
      onArrayBegin: (_offset, _length, line, column) =>
        void open.push({ wanted: start(line, column), step: 0 }),
      onObjectProperty: (key) => Object.assign(open.at(-1) ?? {}, { step: key }),
      onLiteralValue: (_value, _offset, _length, line, column) => start(line, column),
      onObjectEnd: () => open.pop(),
      onArrayEnd: () => open.pop(),
    });
  } catch (stop) {
    // Text that is too deep to visit still has the positions found so far.
    if (stop !== root && !(stop instanceof RangeError)) throw stop;
  }
  return paths.map(
    (path) => path.findLast(({ position }) => position)?.position ?? root.position ?? { line: 1, column: 1 },
  );
}

/** One JSON text: a file, or a line of one. */
export class Document {
  constructor(
    readonly file: string,
    readonly bytes: Uint8Array,
    /** Its line, in JSON Lines. */
    readonly line: number | undefined,
  ) {}

  get name(): string {
    return oneLine(this.line === undefined ? this.file : `${this.file}:${this.line}`);
  }

  /** Gives diagnostics their lines and columns, in the order of the text. */
  place<Found extends Diagnostic>(diagnostics: readonly Found[]): (Found & Position)[] {
    if (diagnostics.length === 0) return [];
    const positions = locate(
      new TextDecoder().decode(this.bytes),
      diagnostics.map(({ pointer }) => pointer),
    );
    return diagnostics
      .map((diagnostic, index) => ({ ...diagnostic, ...this.inFile(positions[index] as Position) }))
      .sort((a, b) => a.line - b.line || a.column - b.column);
  }

  /** An error that refused the document, as a diagnostic. */
  placeError(error: unknown): PlacedDiagnostic {
    const { code = "failed", message, pointer = "", line, column = 1 } = error as QuadrilleError;
    const diagnostic = { code, severity: "error" as const, pointer, message };
    if (line !== undefined) return { ...diagnostic, ...this.inFile({ line, column }) };
    return pointer
      ? (this.place([diagnostic])[0] as PlacedDiagnostic)
      : { ...diagnostic, line: this.line ?? 1, column };
  }

  format({ line, column, pointer, severity, message, code }: PlacedDiagnostic): string {
    return oneLine(`${this.where(line, column, pointer)}: ${severity}: ${message} [${code}]`);
  }

  formatError(error: unknown): string {
    const { line, column, pointer } = this.placeError(error);
    const hasPlace = pointer !== "" || (error as QuadrilleError).line !== undefined;
    return oneLine(`${hasPlace ? this.where(line, column, pointer) : this.name}: ${describeError(error)}`);
  }

  private where(line: number, column: number, pointer: string): string {
    const shown = pointer.length > 160 ? `${pointer.slice(0, 80)}…${pointer.slice(-79)}` : pointer;
    return `${this.file}:${line}:${column}${shown && ` ${shown}`}`;
  }

  private inFile({ line, column }: Position): Position {
    return { line: line + (this.line ?? 1) - 1, column };
  }
}
