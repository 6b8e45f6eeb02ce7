import { below, getKey, isObject, type Place, pointerTo, TOP } from "@quadrille/core/internal";

/** The first place where two results differ, and what each has there. A side that has nothing there is absent. */
export interface Difference {
  readonly pointer?: string;
  readonly jsonld?: unknown;
  readonly quadrille?: unknown;
}

/** The order of keys does not count. That of an array does, since a program may rely on it. */
export function jsonDifference(
  jsonld: unknown,
  quadrille: unknown,
  place: Place = TOP,
): Difference | undefined {
  if (Array.isArray(jsonld) && Array.isArray(quadrille)) {
    for (let index = 0; index < Math.max(jsonld.length, quadrille.length); index++) {
      const found = jsonDifference(jsonld[index], quadrille[index], below(place, index));
      if (found) return found;
    }
  } else if (isObject(jsonld) && isObject(quadrille)) {
    for (const key of Object.keys({ ...jsonld, ...quadrille })) {
      const found = jsonDifference(getKey(jsonld, key), getKey(quadrille, key), below(place, key));
      if (found) return found;
    }
  } else if (jsonld !== quadrille) return { pointer: pointerTo(place), jsonld, quadrille };
  return undefined;
}

/** The first statement of each text that the other lacks. Failing that, the first line that differs. */
export function nquadsDifference(jsonld: string, quadrille: string): Difference | undefined {
  if (jsonld === quadrille) return undefined;
  const [theirs, ours] = [jsonld.split("\n"), quadrille.split("\n")];
  const found = { jsonld: firstMissing(theirs, ours), quadrille: firstMissing(ours, theirs) };
  if ((found.jsonld ?? found.quadrille) !== undefined) return found;
  const index = theirs.findIndex((line, at) => line !== ours[at]);
  return { jsonld: theirs[index] || undefined, quadrille: ours[index] || undefined };
}

function firstMissing(lines: readonly string[], others: readonly string[]): string | undefined {
  const known = new Set(others);
  return lines.find((line) => !known.has(line));
}
