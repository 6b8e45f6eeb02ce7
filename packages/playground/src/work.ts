// All that a user has entered. A link carries it, an example is one, and each job gets it.
import { MAX_INPUT } from "./limits.js";

export const FORMS = [
  "expanded",
  "compacted",
  "flattened",
  "framed",
  "nquads",
  "turtle",
  "canonical",
] as const;
export type FormName = (typeof FORMS)[number];

export const TEXTS = ["document", "base", "context", "frame", "query", "ontology", "shapes"] as const;
export type TextName = (typeof TEXTS)[number];

/** Links that users have shared hold these keys, so none may change its name or meaning. */
export interface Work extends Readonly<Record<TextName, string>> {
  readonly repair: boolean;
  /** The names of the built-in vocabularies that are switched off. */
  readonly off: readonly string[];
  /** The text of each context that the user has supplied, by its URL. */
  readonly contexts: Readonly<Record<string, string>>;
  readonly form: FormName;
}

const isText = (value: unknown): value is string => typeof value === "string" && value.length <= MAX_INPUT;

/** Anyone can write a link, so a part that is missing or of the wrong kind gets its default. */
export function workFrom(given: Partial<Record<keyof Work, unknown>>): Work {
  const texts = Object.fromEntries(TEXTS.map((name) => [name, isText(given[name]) ? given[name] : ""]));
  const contexts = typeof given.contexts === "object" ? Object.entries(given.contexts ?? {}) : [];
  return {
    ...(texts as Record<TextName, string>),
    repair: given.repair !== false,
    off: Array.isArray(given.off) ? given.off.filter(isText) : [],
    contexts: Object.fromEntries(contexts.filter(([, text]) => isText(text))),
    form: FORMS.find((name) => name === given.form) ?? "compacted",
  };
}

/** Equal for two pieces of work that one engine serves. */
export const engineKeyOf = ({ off, ontology, contexts }: Work): string =>
  JSON.stringify([off, ontology, contexts]);
