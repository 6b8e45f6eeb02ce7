import { QuadrilleError } from "@quadrille/core";
import { quote } from "@quadrille/core/internal";
import type { PathParameters } from "./types.js";

const PARAMETER = /\{(\w+)\}/g;
/** What stands for a parameter while an id is made of the pattern. No change of case or encoding alters it. */
const markerOf = (index: number) => `31415926${index}53589793`;
const MARKER = /31415926(\d+?)53589793/g;

/** The ids on an origin that a path such as `/posts/{id}` stands for. */
export class IdPattern {
  /** An id with a marker for each parameter. */
  readonly #sample: string;
  readonly #names: readonly string[];
  readonly #expression: RegExp;

  private constructor(sample: string, names: readonly string[]) {
    this.#sample = sample;
    this.#names = names;
    const literal = sample.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");
    // An id scheme may use a parameter twice.
    const source = literal.replace(MARKER, (marker, index, at) =>
      literal.indexOf(marker) < at ? `\\k<p${index}>` : `(?<p${index}>[^/?#]+)`,
    );
    this.#expression = new RegExp(`^${source}$`);
  }

  static parse(origin: string, path: string): IdPattern {
    const names: string[] = [];
    const marked = String(path).replace(PARAMETER, (_, name) => markerOf(names.push(name) - 1));
    if (!/^\/(?!\/)[^?#{}]*$/.test(marked) || new Set(names).size < names.length || /\/:\w/.test(marked)) {
      const remedy = "give one such as /posts/{id}, with no query and each parameter once";
      throw new QuadrilleError("invalid-argument", `${quote(path)} is no path; ${remedy}`);
    }
    return new IdPattern(new URL(origin + marked).href, names);
  }

  /** The ids that a function makes of a name, unless the name cannot be read back from them. */
  static ofNames(makeId: (name: string) => string): IdPattern | undefined {
    return new IdPattern(markerOf(0), ["name"]).map(makeId);
  }

  /** The ids that a function makes of these, unless a parameter cannot be read back from them. */
  map(makeId: (id: string) => string): IdPattern | undefined {
    const sample = makeId(this.#sample);
    const isWhole = this.#names.every((_, index) => sample.includes(markerOf(index)));
    return isWhole ? new IdPattern(sample, this.#names) : undefined;
  }

  match(id: string): PathParameters | undefined {
    const match = this.#expression.exec(id);
    // No database takes U+0000 as text.
    if (!match || id.includes("%00")) return undefined;
    try {
      const textOf = (index: number) => decodeURIComponent(match.groups?.[`p${index}`] as string);
      return Object.fromEntries(this.#names.map((name, index) => [name, textOf(index)]));
    } catch {
      return undefined;
    }
  }

  /** The id of this pattern from which `map` made an id of another. */
  sourceOf(mapped: IdPattern, id: string): string | undefined {
    const match = mapped.#expression.exec(id);
    return match
      ? this.#sample.replace(MARKER, (_, index) => match.groups?.[`p${index}`] as string)
      : undefined;
  }
}
