// From JSON Pointers to lines and columns.
import { scanJson } from "./scan.js";

/** A place in a text. Both count from 1, and a column in UTF-16 code units. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** The pointers that are looked for, as a tree of their steps. */
class PointerStep {
  readonly below = new Map<string, PointerStep>();
  offset: number | undefined = undefined;
}

/** Where each pointer's value starts in well-formed JSON, or its nearest ancestor does, in one pass over the text. */
export function offsetsOf(text: string, pointers: readonly string[]): number[] {
  const root = new PointerStep();
  const trails = pointers.map((pointer) => {
    const trail = [root];
    for (const escaped of pointer.split("/").slice(1)) {
      const { below } = trail.at(-1) as PointerStep;
      const step = escaped.replaceAll("~1", "/").replaceAll("~0", "~");
      if (!below.has(step)) below.set(step, new PointerStep());
      trail.push(below.get(step) as PointerStep);
    }
    return trail;
  });
  /** By depth: the step of the last value there, if it is looked for. */
  const open: (PointerStep | undefined)[] = [];
  scanJson(text, (path, start) => {
    const depth = path.length;
    const wanted = depth === 0 ? root : open[depth - 1]?.below.get(`${path[depth - 1]}`);
    open[depth] = wanted;
    // Of a key that is given twice, the last counts.
    if (wanted) wanted.offset = start;
  });
  return trails.map((trail) => trail.findLast(({ offset }) => offset !== undefined)?.offset ?? 0);
}

/** The index of the last of some ascending numbers that is not above a value, or -1. */
export function lastAtOrBelow(ascending: readonly number[], value: number): number {
  let [low, high] = [0, ascending.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((ascending[middle] as number) <= value) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

/** Converts between a text's offsets and its positions. A line ends in LF, CRLF or CR. */
export class LineIndex {
  private readonly starts = [0];

  constructor(text: string) {
    for (const { index, 0: end } of text.matchAll(/\r\n?|\n/g)) this.starts.push(index + end.length);
  }

  positionOf(offset: number): Position {
    const line = lastAtOrBelow(this.starts, offset);
    return { line: line + 1, column: offset - (this.starts[line] as number) + 1 };
  }

  offsetOf({ line, column }: Position): number {
    return (this.starts[line - 1] ?? 0) + column - 1;
  }
}

/** The line and column of each pointer's value. */
export function locate(text: string, pointers: readonly string[]): Position[] {
  const lines = new LineIndex(text);
  return offsetsOf(text, pointers).map((offset) => lines.positionOf(offset));
}
