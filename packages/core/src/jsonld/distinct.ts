/** Up to this many values, comparing each with each is faster than a set. */
const FEW = 12;

function hasRepeat(marks: readonly unknown[]): boolean {
  if (marks.length > FEW) return new Set(marks).size < marks.length;
  for (let index = 1; index < marks.length; index++)
    if (marks.lastIndexOf(marks[index], index - 1) >= 0) return true;
  return false;
}

/**
 * The values of a property without those that equal an earlier one, in linear time; the same array if there are none.
 * Equal values must have the same mark, which is cheap to get. Only where marks repeat are keys made, which decide.
 */
export function distinct<Values extends readonly unknown[]>(
  values: Values,
  markOf: (value: Values[number]) => unknown,
  keyOf: (value: Values[number]) => unknown,
): Values | Values[number][] {
  if (values.length < 2 || !hasRepeat(values.map(markOf))) return values;
  const firsts = new Map<unknown, Values[number]>();
  for (const value of values) {
    const key = keyOf(value);
    if (!firsts.has(key)) firsts.set(key, value);
  }
  return [...firsts.values()];
}

/** The order of UTF-16 code units, in which jsonld.js sorts too. */
export const compareText = (a: string, b: string): number => (a < b ? -1 : Number(a !== b));
