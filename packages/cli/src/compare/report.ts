import { tableLines } from "../display/table.js";
import { oneLine } from "../output.js";
import type { Comparison } from "./comparison.js";

const LONGEST_VALUE = 300;

export function differenceText(name: string, { algorithm, difference }: Comparison): string {
  if (!difference) return "";
  const { pointer, jsonld, quadrille } = difference;
  const spell = (value: unknown): string => {
    if (value === undefined) return "(nothing)";
    const text = pointer === undefined ? oneLine(value as string) : JSON.stringify(value);
    return text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE)}…` : text;
  };
  const place = pointer ? ` at ${oneLine(pointer)}` : "";
  return `${name}: ${algorithm} differs${place}\n  jsonld.js  ${spell(jsonld)}\n  Quadrille  ${spell(quadrille)}\n`;
}

const emptyTally = () => ({ same: 0, different: 0, refused: 0, jsonld: 0, quadrille: 0 });

/** The counts and the times of each algorithm, over all documents. */
export class Summary {
  private readonly tallies = new Map<string, ReturnType<typeof emptyTally>>();
  compared = 0;
  differing = 0;

  add(comparisons: readonly Comparison[]): void {
    this.compared++;
    if (comparisons.some(({ difference }) => difference)) this.differing++;
    for (const { algorithm, verdict, milliseconds } of comparisons) {
      const tally = this.tallies.get(algorithm) ?? emptyTally();
      this.tallies.set(algorithm, tally);
      tally[verdict]++;
      tally.jsonld += milliseconds?.jsonld ?? 0;
      tally.quadrille += milliseconds?.quadrille ?? 0;
    }
  }

  lines(): Iterable<string> {
    const rows = [...this.tallies].map(([algorithm, { same, different, refused, jsonld, quadrille }]) => [
      algorithm,
      ...[same, different, refused].map((number) => number.toLocaleString("en")),
      ...(quadrille > 0
        ? [`${jsonld.toFixed(2)} ms`, `${quadrille.toFixed(2)} ms`, `${(jsonld / quadrille).toFixed(1)} ×`]
        : []),
    ]);
    return tableLines(
      ["algorithm", "same", "different", "both refuse", "jsonld.js", "Quadrille", "lead"],
      rows,
    );
  }
}
