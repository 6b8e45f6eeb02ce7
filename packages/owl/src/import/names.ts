// The names of an imported vocabulary's terms. They share one object, whatever their namespaces.
import { addTo } from "@quadrille/core/internal";

export interface Applicant {
  readonly iri: string;
  readonly wanted: string;
  /** Among those that want one name, the first of the lowest rank gets it. */
  readonly rank: number;
  /** Whether it takes a name only if no other wants that. SPDX has a dozen members called `other`, and none is the one. */
  readonly yields: boolean;
  /** What tells it from the others: its prefix, or an individual's type. */
  readonly qualifier: string | undefined;
  /** Whether its name with `Map` is one of its keys too. */
  readonly hasMap: boolean;
}

const allowed = (name: string): string => name.replace(/^@|[:/\s]/g, "_").replace(/^(?:\$|id|type|)$/, "$&_");

/** A name for each IRI. `isTaken` tells those that another vocabulary has under the same prefix. */
export function assignNames(
  applicants: readonly Applicant[],
  isTaken: (name: string) => boolean,
): Map<string, string> {
  const ranked = applicants.toSorted((a, b) => a.rank - b.rank);
  const rivals = new Map<string, Applicant[]>();
  for (const applicant of ranked) addTo(rivals, applicant.wanted, applicant);
  const keys = new Set<string>();
  const names = new Map<string, string>();
  for (const applicant of ranked) {
    const { iri, wanted, yields, qualifier, hasMap } = applicant;
    const [first, second] = rivals.get(wanted) as Applicant[];
    const hasClaim = first === applicant && !(yields && second) && !isTaken(wanted);
    const base = allowed(hasClaim || !qualifier ? wanted : `${qualifier}_${wanted}`);
    const keysOf = (name: string): string[] => (hasMap ? [name, `${name}Map`] : [name]);
    let name = base;
    // Counting on from the number of names keeps many terms of one name from taking quadratic time.
    for (let serial = 2; isTaken(name) || keysOf(name).some((key) => keys.has(key)); ) {
      name = `${base}_${serial}`;
      serial = Math.max(serial + 1, keys.size);
    }
    for (const key of keysOf(name)) keys.add(key);
    names.set(iri, name);
  }
  return names;
}
