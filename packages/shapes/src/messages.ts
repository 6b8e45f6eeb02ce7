// Says what a result means, in the document's words.
import type { Statements } from "@quadrille/owl/internal";
import type { Term } from "@rdfjs/types";
import { type Result, SH } from "./shacl.js";
import type { Spelling } from "./spelling.js";

const MAX_LISTED = 6;

const NODE_KINDS: Readonly<Record<string, string>> = {
  IRI: "a node with an id",
  BlankNode: "a node with no id",
  Literal: "a literal",
  BlankNodeOrIRI: "a node",
  BlankNodeOrLiteral: "a literal or a node with no id",
  IRIOrLiteral: "a literal or a node with an id",
};

const BOUNDS: Readonly<Record<string, string>> = {
  minInclusive: "at least",
  minExclusive: "more than",
  maxInclusive: "at most",
  maxExclusive: "less than",
};

const PAIRS: Readonly<Record<string, string>> = {
  equals: "must have the same values as",
  disjoint: "must share no value with",
  lessThan: "must be less than",
  lessThanOrEquals: "must not be more than",
};

function listed(names: readonly string[]): string {
  const more = names.length - MAX_LISTED;
  if (more > 1) return `${names.slice(0, MAX_LISTED).join(", ")} or one of ${more} more`;
  return names.length > 1 ? `${names.slice(0, -1).join(", ")} or ${names.at(-1)}` : (names[0] ?? "nothing");
}

const values = (count: string): string => (count === "1" ? "one value" : `${count} values`);

/** What a constraint asks of each value, where that can be said in a few words. */
function demandOf(shapes: Statements, shape: Term, constraint: string, spell: Spelling): string | undefined {
  const given = shapes.all(shape, SH + constraint);
  const [first] = given;
  if (!first) return undefined;
  const members = shapes.members(shape, SH + constraint);
  if (constraint in BOUNDS) return `${BOUNDS[constraint]} ${first.value}`;
  switch (constraint) {
    case "class":
      return `a node of the type ${given.map(({ value }) => spell.term(value)).join(" and ")}`;
    case "datatype":
      return `a well-formed ${spell.term(first.value)}`;
    case "nodeKind":
      return NODE_KINDS[first.value.slice(SH.length)];
    case "in":
      return listed(members.map((member) => spell.value(member)));
    case "languageIn":
      return `a text in ${listed(members.map(({ value }) => value))}`;
    case "pattern":
      return `a text that matches /${first.value}/`;
    case "minLength":
      return `a text whose length is at least ${first.value}`;
    case "maxLength":
      return `a text whose length is at most ${first.value}`;
    case "or": {
      const demands = members.map((member) =>
        ["class", "datatype", "in", "nodeKind"]
          .map((name) => demandOf(shapes, member, name, spell))
          .find(Boolean),
      );
      return demands.every(Boolean) ? listed(demands as string[]) : undefined;
    }
    default:
      return undefined;
  }
}

/** `key` is the path, or what stands for the node where there is none. */
function explain(
  { shape, constraint, value }: Result,
  key: string,
  shapes: Statements,
  spell: Spelling,
): string {
  const parameter = shapes.get(shape, SH + constraint) as Term;
  const found = value ? spell.written(value) : "it";
  const demand = demandOf(shapes, shape, constraint, spell);
  if (demand) return `${key} must be ${demand}, not ${found}`;
  if (constraint in PAIRS) return `${key} ${PAIRS[constraint]} ${spell.term(parameter.value)}; see ${found}`;
  switch (constraint) {
    case "minCount":
      return parameter.value === "1"
        ? `${key} is missing; add it`
        : `${key} needs at least ${values(parameter.value)}`;
    case "maxCount":
      return parameter.value === "0"
        ? `${key} is not allowed here; remove it`
        : `${key} takes at most ${values(parameter.value)}`;
    case "closed":
      return `${key} is not allowed here; remove it`;
    case "hasValue":
      return `${key} must have the value ${spell.value(parameter)}`;
    case "uniqueLang":
      return `${key} has two values in one language; keep one`;
    case "qualifiedMinCount":
      return `${key} needs at least ${values(parameter.value)} of a certain shape`;
    case "qualifiedMaxCount":
      return `${key} takes at most ${values(parameter.value)} of a certain shape`;
    case "not":
      return `${key} must not be ${found}`;
    case "or":
      return `${key} fits none of the shapes that it may have: ${found}`;
    case "xone":
      return `${key} must fit exactly one of its shapes, and ${found} does not`;
    default:
      return `${key} does not fit all of its shapes: ${found}`;
  }
}

/** A shape's own `sh:message` is preferred, since its author knows the reason. */
export function messageOf(
  result: Result,
  path: Term | undefined,
  shapes: Statements,
  spell: Spelling,
): string {
  const key = path ? spell.path(path) : "the node";
  const own = shapes.text(result.shape, `${SH}message`);
  if (own === undefined) return explain(result, key, shapes, spell);
  return path ? `${key}: ${own}` : own;
}
