/** A position in a JSON value. It is a linked list, so that a pointer is spelled out only when it is shown. */
export interface Place {
  readonly parent: Place | undefined;
  readonly step: string | number;
  readonly depth: number;
}

export const TOP: Place = { parent: undefined, step: "", depth: 0 };

export const below = (parent: Place, step: string | number): Place => ({
  parent,
  step,
  depth: parent.depth + 1,
});

/** The keys and indexes that lead down to a place. */
export function pathTo(place: Place, from: Place = TOP): (string | number)[] {
  const path: (string | number)[] = [];
  for (let at = place; at.depth > from.depth; at = at.parent as Place) path.push(at.step);
  return path.reverse();
}

/** RFC 6901. */
export function pointerTo(place: Place): string {
  return pathTo(place)
    .map((step) => `/${String(step).replaceAll("~", "~0").replaceAll("/", "~1")}`)
    .join("");
}
