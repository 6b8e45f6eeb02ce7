let origin: string | undefined;
let serial = 0;

/** Letters, digits and `_` that no other call gives, here or in another process. */
export function uniqueLabel(): string {
  origin ??= Array.from(crypto.getRandomValues(new Uint32Array(2)), (word) => word.toString(36)).join("");
  return `b${origin}_${serial++}`;
}
