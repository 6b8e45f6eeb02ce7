import type { Expression, ExpressionOperation, PatternGroup, Wildcard } from "@traqula/rules-sparql-1-1";
import { DataFactory } from "n3";
import { BLANK, COMMON_ESCAPES, escapeOf, sparqlTerm } from "../stored-terms.js";
import type { QueryPrinter } from "./printer.js";

const PREFIX = new Map([
  ["!", "!"],
  ["uminus", "-"],
  ["uplus", "+"],
]);

/** For a function called with so many arguments, a value of its optional last one that changes nothing. */
const LAST_ARGUMENT = new Map([
  ["regex 2", '""'],
  ["replace 3", '""'],
  ["substr 2", "2147483647"],
]);

const quoted = (text: string): string => sparqlTerm(DataFactory.literal(text));

/** Writes an expression. `group` writes the pattern of an EXISTS. */
export function printExpression(
  root: Expression,
  printer: QueryPrinter,
  group: (pattern: PatternGroup) => string,
): string {
  function print(expression: Expression | Wildcard): string {
    if (expression.type === "wildcard") return "*";
    if (expression.type === "term") return printer.term(expression);
    return printer.nested(() => {
      switch (expression.subType) {
        case "operation":
          return operation(expression);
        case "patternOperation":
          return `(${expression.operator === "exists" ? "" : "NOT "}EXISTS ${group(expression.args)})`;
        case "functionCall":
          return call(print(expression.function), expression.args.map(print).join(", "), expression.distinct);
        case "aggregate": {
          const separator = "separator" in expression ? `; SEPARATOR=${quoted(expression.separator)}` : "";
          return call(
            expression.aggregation,
            print(expression.expression[0]) + separator,
            expression.distinct,
          );
        }
      }
    });
  }

  function operation(expression: ExpressionOperation): string {
    const { operator } = expression;
    if (operator === "&&" || operator === "||")
      return `(${operands(expression).map(print).join(` ${operator} `)})`;
    printer.countParts(Math.floor(expression.args.length / 10));
    const args = expression.args.map(print);
    const [first = "", ...rest] = args;
    if (PREFIX.has(operator)) return `(${PREFIX.get(operator)}(${first}))`;
    if (!/^[a-z]/.test(operator)) return `(${args.join(` ${operator} `)})`;
    switch (operator) {
      case "in":
      case "notin":
        return `(${first} ${operator === "in" ? "" : "NOT "}IN (${rest.join(", ")}))`;
      case "isblank":
        return printer.countLength(`(isBlank(${first}) || (isIRI(${first}) && ${isStoredBlank(first)}))`);
      case "isiri":
      case "isuri":
        return printer.countLength(`(isIRI(${first}) && !${isStoredBlank(first)})`);
      case "str":
        return expression.args[0]?.type === "term" ? unescaped(first, printer) : `STR(${first})`;
      default: {
        const last = printer.layout.wantsAllArguments && LAST_ARGUMENT.get(`${operator} ${args.length}`);
        return call(operator, (last ? [...args, last] : args).join(", "));
      }
    }
  }

  /** The operands of a chain of one operator, which the parser nests to the left. */
  function operands(chain: ExpressionOperation): Expression[] {
    const found: Expression[] = [];
    let left: Expression = chain;
    while (left.subType === "operation" && left.operator === chain.operator) {
      printer.countParts();
      found.push(left.args[1] as Expression);
      left = left.args[0] as Expression;
    }
    return [left, ...found.reverse()];
  }

  return print(root);
}

const call = (name: string, args: string, distinct = false): string =>
  `${name.startsWith("<") ? name : name.toUpperCase()}(${distinct ? "DISTINCT " : ""}${args})`;

const isStoredBlank = (value: string): string => `STRSTARTS(STR(${value}), "${BLANK}")`;

/** STR of a value, with the commonest escapes of a stored IRI undone. */
function unescaped(value: string, printer: QueryPrinter): string {
  const characters = COMMON_ESCAPES.filter((character) => printer.layout.escaped?.has(character));
  if (characters.length === 0) return `STR(${value})`;
  const restored = characters.reduce(
    (text, character) => `REPLACE(${text}, "${escapeOf(character)}", "${character}", "")`,
    `STR(${value})`,
  );
  return printer.countLength(`IF(isIRI(${value}), ${restored}, STR(${value}))`);
}
