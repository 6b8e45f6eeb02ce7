import { isInReach, type Registry } from "./registry.js";
import type { KnownTerm } from "./token-classes.js";

/** How many letters must be added, dropped, changed or swapped with a neighbour. */
function distance(a: string, b: string): number {
  let older: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let row = 1; row <= a.length; row++) {
    const current = [row];
    for (let column = 1; column <= b.length; column++) {
      const isSwap = a[row - 1] === b[column - 2] && a[row - 2] === b[column - 1];
      current[column] = Math.min(
        (previous[column] as number) + 1,
        (current[column - 1] as number) + 1,
        (previous[column - 1] as number) + (a[row - 1] === b[column - 1] ? 0 : 1),
        isSwap ? (older[column - 2] as number) + 1 : Number.POSITIVE_INFINITY,
      );
    }
    [older, previous] = [previous, current];
  }
  return previous[b.length] as number;
}

/** Servers send the same few unknown names in every document. */
const remembered = new WeakMap<Registry, Map<string, string | undefined>>();

/** The registered name nearest to a misspelt one, if any is near. */
export function nearestName(
  registry: Registry,
  kind: KnownTerm["kind"],
  name: string,
  isUnderImplied: boolean,
): string | undefined {
  if (name.length > 60) return undefined;
  let answers = remembered.get(registry);
  if (!answers || answers.size > 1000) answers = new Map();
  remembered.set(registry, answers);
  const question = `${kind} ${isUnderImplied} ${name}`;
  if (!answers.has(question))
    answers.set(
      question,
      search(registry, (term) => term.kind === kind && isInReach(term, isUnderImplied), name),
    );
  return answers.get(question);
}

function search(
  registry: Registry,
  isWanted: (term: KnownTerm) => boolean,
  name: string,
): string | undefined {
  let nearest: string | undefined;
  let least = name.length > 5 ? 3 : 2;
  for (const [key, spellings] of registry.spellings) {
    if (Math.abs(key.length - name.length) >= least || !spellings.some(({ term }) => isWanted(term)))
      continue;
    const found = distance(name.toLowerCase(), key.toLowerCase());
    if (found < least) [nearest, least] = [key, found];
  }
  return nearest;
}
