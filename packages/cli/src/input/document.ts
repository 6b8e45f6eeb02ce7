import type { Diagnostic, PlacedDiagnostic, QuadrilleError } from "@quadrille/core";
import { locate, type Position } from "@quadrille/core/internal";
import { describeError } from "../errors.js";
import { oneLine } from "../output.js";

export const byPosition = (a: Position, b: Position): number => a.line - b.line || a.column - b.column;

/** One JSON text: a file, or one of several in a file. */
export class Document {
  constructor(
    readonly file: string,
    readonly bytes: Uint8Array,
    /** Its line, if its file has others. */
    readonly line: number | undefined,
    private readonly start: Position = { line: line ?? 1, column: 1 },
  ) {}

  /** What tells it from the others in its file, as `12` or, where several share a line, `12_40`. */
  get locator(): string | undefined {
    const { column } = this.start;
    return this.line === undefined ? undefined : `${this.line}${column > 1 ? `_${column}` : ""}`;
  }

  get name(): string {
    return oneLine(this.line === undefined ? this.file : `${this.file}:${this.line}`);
  }

  /** The base that the input itself gives, against one from outside. */
  baseAgainst(given: string | undefined): string | undefined {
    return given;
  }

  /** What is wrong with the input around its JSON. Whoever takes these must show them, so they are given once. */
  takeFaults(): PlacedDiagnostic[] {
    return [];
  }

  /** Those of some diagnostics that are its to report. */
  own<Found extends Diagnostic>(diagnostics: readonly Found[]): readonly Found[] {
    return diagnostics;
  }

  /** Gives diagnostics their lines and columns, in the order of the text. */
  place<Found extends Diagnostic>(diagnostics: readonly Found[]): (Found & Position)[] {
    if (diagnostics.length === 0) return [];
    const positions = this.locate(diagnostics.map(({ pointer }) => pointer));
    return diagnostics
      .map((diagnostic, index) => ({ ...diagnostic, ...this.inFile(positions[index] as Position) }))
      .sort(byPosition);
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

  protected locate(pointers: readonly string[]): Position[] {
    return locate(new TextDecoder().decode(this.bytes), pointers);
  }

  private where(line: number, column: number, pointer: string): string {
    const shown = pointer.length > 160 ? `${pointer.slice(0, 80)}…${pointer.slice(-79)}` : pointer;
    return `${this.file}:${line}:${column}${shown && ` ${shown}`}`;
  }

  protected inFile({ line, column }: Position): Position {
    const { start } = this;
    return { line: line + start.line - 1, column: line === 1 ? column + start.column - 1 : column };
  }
}
