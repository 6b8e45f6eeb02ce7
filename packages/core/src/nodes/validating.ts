import { collect, type Diagnostic, type Report } from "../json/diagnostics.js";
import { QuadrilleError } from "../json/errors.js";
import { withinStack } from "../json/limits.js";
import { isText, parseJson, textIn } from "../json/parse.js";
import { TOP } from "../json/place.js";
import { reportLosses } from "../json/text-findings.js";
import { isObject, type Json, type JsonObject } from "../json/values.js";
import { isNode, requireNode, unwrapNode } from "../read/node-base.js";
import { ownJson, readTops } from "../read/read.js";
import { type EngineState, isUnderImplied, type ReadOptions } from "../read/reading.js";
import { validate } from "../validate/validate.js";
import type { LdNode } from "../vocabulary/node-types.js";
import { write } from "../write/write.js";
import { accountsOf } from "./accounts.js";
import { type Snapshot, snapshotIn, snapshotOf } from "./document.js";
import { documentOf, NODE_WRITER } from "./editing.js";
import { familyOf, NodeFamily } from "./node.js";

const NO_DOCUMENT = ["invalid-encoding", "invalid-json", "not-an-object"];

/** Validates a node alone, or in its document. */
function validateNode(node: LdNode, report: Report): void {
  const readNode = requireNode(node);
  const accounts = accountsOf(readNode);
  const family = familyOf(node);
  validate(
    accounts,
    {
      nodeOf: (subject) => family.nodeOf(subject),
      describe: (subject) => documentOf(node)?.index.describe(subject) ?? subject,
      isRoot: (object) => accounts.some((account) => account.object === object),
    },
    report,
  );
}

function validateDocument({ tops, links: { index, family } }: Snapshot, report: Report): void {
  const roots = new Set(index.roots.map(({ object }) => object));
  validate(
    tops,
    {
      nodeOf: (subject) => family.nodeOf(subject),
      describe: (subject) => index.describe(subject),
      isRoot: (object) => roots.has(object),
    },
    report,
  );
}

function validateJson(json: Json, engine: EngineState, options: ReadOptions, report: Report): void {
  const tops = readTops(json, engine, { ...options, strict: false });
  const [top] = tops;
  // A single object under the implied context is a message, whose references mean what is at their own address.
  const isMessage = isObject(json) && top && isUnderImplied(top.object.scope) && !top.object.keywords?.graph;
  if (
    Array.isArray(json) &&
    top?.object.scope.hasImplied &&
    (top.object.source as JsonObject)["@context"] !== undefined
  ) {
    const message = `a document under ${engine.registry.contexts.impliedUrl} is one object; send each member alone, or in a collection`;
    report("array-at-top", "error", TOP, message);
  }
  if (isMessage) validateNode(new NodeFamily(NODE_WRITER).nodeOf(top), report);
  else validateDocument(snapshotOf(json, tops, { engine, options }), report);
}

/** What `engine.validate` gives. A node or document of another engine, or one given with options, is read again. */
export function validateInput(
  input: unknown,
  engine: EngineState,
  options: ReadOptions | undefined,
): Diagnostic[] {
  const job = (report: Report): void => {
    const snapshot = snapshotIn(input);
    const reading = (snapshot ?? unwrapNode(input))?.reading;
    if (reading?.engine === engine && !isObject(options)) {
      if (snapshot) validateDocument(snapshot, report);
      else validateNode(input as LdNode, report);
    } else if (isText(input)) {
      const text = textIn(input, engine.limits);
      const json = parseJson(text);
      validateJson(json, engine, { ...options }, report);
      reportLosses(text, json, report);
    } else
      validateJson(
        isNode(input) ? write(requireNode(input)) : ownJson(input, engine),
        engine,
        { ...reading?.options, ...options },
        report,
      );
  };
  try {
    return withinStack(() => collect(engine.severities, job));
  } catch (error) {
    // An input that is no document is invalid too. One past a limit was not checked.
    const isRefusal =
      error instanceof QuadrilleError &&
      (NO_DOCUMENT.includes(error.code) || (options?.repair === false && !error.option));
    if (!isRefusal) throw error;
    const at = error.line === undefined ? "" : ` (line ${error.line}, column ${error.column})`;
    return [
      { code: error.code, severity: "error", pointer: error.pointer ?? "", message: error.message + at },
    ];
  }
}
