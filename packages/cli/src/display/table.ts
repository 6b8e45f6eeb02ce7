import { oneLine } from "../output.js";

/** Past this width a cell overflows, so that one long value does not widen every row. */
const WIDEST_COLUMN = 100;

/** The lines of a table with aligned columns. */
export function* tableLines(
  header: readonly string[],
  rows: readonly (readonly string[])[],
): Generator<string> {
  const widths = header.map((name, column) =>
    rows.reduce(
      (width, row) => Math.max(width, Math.min(oneLine(row[column] ?? "").length, WIDEST_COLUMN)),
      name.length,
    ),
  );
  const line = (cells: readonly string[]): string =>
    `${cells
      .map((cell, column) => oneLine(cell).padEnd(widths[column] ?? 0))
      .join("  ")
      .trimEnd()}\n`;
  yield line(header);
  yield line(widths.map((width) => "-".repeat(width)));
  for (const row of rows) yield line(row);
}
