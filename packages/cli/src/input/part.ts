import type { Diagnostic, PlacedDiagnostic } from "@quadrille/core";
import {
  below,
  type ListKey,
  type Position,
  pointerTo,
  quote,
  SplicedText,
  Splitter,
  spanOf,
  spansWith,
  TOP,
  wholePointer,
} from "@quadrille/core/internal";
import type { Options } from "../options.js";
import type { Part } from "./batch.js";
import { Document } from "./document.js";

/** A large document with some of its members. Its pointers and lines are shown as the whole document's. */
export class PartDocument extends Document {
  readonly key: ListKey;
  /** How many members come before its own. The part that has only the root has no index. */
  readonly index: number | undefined;
  readonly hasRoot: boolean;
  /** The pointer of the list. */
  private readonly list: string;
  private readonly text: SplicedText;

  constructor(readonly part: Part) {
    const { file, start, envelope, run } = part;
    const text = new SplicedText(run ? spansWith(envelope, run) : envelope.spans);
    super(file, text.bytes, start?.line, start);
    this.text = text;
    [this.key] = envelope.holes.keys();
    this.index = run?.index;
    this.hasRoot = part.hasRoot;
    this.list = this.key === undefined ? "" : pointerTo(below(TOP, this.key));
  }

  /** Those of some diagnostics that no other part has too. */
  override own<Found extends Diagnostic>(diagnostics: readonly Found[]): readonly Found[] {
    return this.hasRoot
      ? diagnostics
      : diagnostics.filter(({ pointer }) => pointer.startsWith(`${this.list}/`));
  }

  /** Whether a diagnostic that has been placed comes after all the members. */
  isAfterList({ pointer, line, column }: PlacedDiagnostic): boolean {
    const start = this.part.run?.span;
    return (
      start !== undefined &&
      !pointer.startsWith(`${this.list}/`) &&
      (line - start.line || column - start.column) > 0
    );
  }

  /** The warning for a list whose key is given again, which the part's own text does not show. */
  repeats(severities: Options["severity"]): PlacedDiagnostic[] {
    const position = this.part.envelope.repeats.get(this.key);
    const severity = severities?.["duplicate-key"] ?? "warning";
    if (!this.hasRoot || !position || severity === "off") return [];
    const message = `${quote(this.key)} is given twice, and the members of both are read; give it once`;
    return [{ code: "duplicate-key", severity, pointer: this.list, message, ...position }];
  }

  override place<Found extends Diagnostic>(diagnostics: readonly Found[]): (Found & Position)[] {
    return super
      .place(diagnostics)
      .map((diagnostic) => ({ ...diagnostic, pointer: wholePointer(diagnostic.pointer, this) }));
  }

  protected override inFile(position: Position): Position {
    return this.text.originOf(position);
  }
}

/** A part for each of a part's members. */
export function* eachMember(part: Part): Generator<Part> {
  const { run } = part;
  if (!run) return;
  const { line, column } = run.span;
  const splitter = new Splitter(
    { splits: () => true, runBytes: 0, maxBytes: Infinity },
    { offset: 0, line, column: column - 1 },
  );
  const { bytes } = new SplicedText([spanOf("[", run.span), run.span, spanOf("]", run.span)]);
  for (const piece of splitter.push(bytes)) {
    if (piece.kind === "run")
      yield {
        ...part,
        run: { ...run, index: run.index + piece.index, span: piece.span },
        hasRoot: part.hasRoot && piece.index === 0,
      };
  }
}
