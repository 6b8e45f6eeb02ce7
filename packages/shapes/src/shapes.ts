import {
  type Diagnostic,
  type Engine,
  isDocument,
  isNode,
  type LdDocument,
  type PlacedDiagnostic,
  QuadrilleError,
  type ReadOptions,
  type Severity,
} from "@quadrille/core";
import {
  collect,
  eventMessage,
  isStackOverflow,
  isText,
  locate,
  type Report,
  readOptionsOf,
  reasonOf,
  severitiesOf,
  textIn,
} from "@quadrille/core/internal";
import { Statements } from "@quadrille/owl/internal";
import type { Term } from "@rdfjs/types";
import { DataGraph } from "./data-graph.js";
import { Hierarchy } from "./hierarchy.js";
import { messageOf } from "./messages.js";
import { type Result, SH, ShaclEngine } from "./shacl.js";
import { shapesGraphOf } from "./shapes-graph.js";
import { type Site, siteOf } from "./sites.js";
import { NO_BASE, Spelling } from "./spelling.js";

export interface ShapesOptions extends Pick<ReadOptions, "base" | "contexts"> {}

/** SHACL shapes, ready to check any number of documents. */
export interface Shapes {
  /** What the shapes ask for that is not checked. */
  readonly diagnostics: readonly Diagnostic[];
  /** The violations in a text, in its order. It throws where the text is no document. */
  validate(text: string | Uint8Array, options?: ReadOptions): PlacedDiagnostic[];
  /** The violations in a document, a node or parsed JSON. */
  validate(input: object, options?: ReadOptions): Diagnostic[];
}

const SEVERITIES: Readonly<Record<string, Severity>> = { [`${SH}Warning`]: "warning", [`${SH}Info`]: "info" };

const codeOf = ({ constraint }: Result): string =>
  `shape-${constraint.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;

/** Runs a step of the SHACL engine, whose errors all come of the shapes. */
function withShapes<Value>(step: () => Value): Value {
  try {
    return step();
  } catch (cause) {
    const reason = isStackOverflow(cause)
      ? "a shape or a class leads back to itself without end"
      : reasonOf(cause);
    throw new QuadrilleError("invalid-shapes", `the shapes cannot be checked: ${reason}`, { cause });
  }
}

class Checker {
  readonly #shapes: Statements;
  readonly #hierarchy: Hierarchy;
  readonly #shacl: ShaclEngine;

  constructor(
    private readonly engine: Engine,
    quads: ConstructorParameters<typeof ShaclEngine>[0],
  ) {
    this.#shapes = new Statements(quads);
    this.#hierarchy = new Hierarchy(engine, this.#shapes);
    this.#shacl = new ShaclEngine(quads);
    if (!withShapes(() => this.#shacl.hasTargets)) {
      const message = "no shape has a target, so nothing would be checked; give one an sh:targetClass";
      throw new QuadrilleError("invalid-shapes", message);
    }
  }

  check(document: LdDocument, report: Report): void {
    const data = new DataGraph(document, (code, place, id) =>
      report("unchecked-statement", "warning", place, `no shape sees this: ${eventMessage(code, id)}`),
    );
    const known = this.#hierarchy.statementsFor(data.triples);
    for (const result of withShapes(() => this.#shacl.results([...data.triples, ...known]))) {
      const { focus, severity } = result;
      // Of an individual that is declared elsewhere, the data has only the type.
      if (!data.nodeOf(focus)?.isDescribed && this.#hierarchy.typesOf(focus.value).length > 0) continue;
      this.#report(result, data, (code, place, message) =>
        report(code, SEVERITIES[severity] ?? "error", place, message),
      );
    }
  }

  /** A value that does not fit `sh:node` is reported by its details, which are nearer to the cause. */
  #report(
    result: Result,
    data: DataGraph,
    report: (code: string, place: Site["place"], message: string) => void,
    outer?: { site: Site; path: Term | undefined },
  ): void {
    const site = siteOf(result, data, this.#shapes, outer?.site);
    const path = result.path ?? outer?.path;
    for (const detail of result.details) this.#report(detail, data, report, { site, path });
    if (result.details.length > 0) return;
    const spelling = new Spelling(this.engine, this.#shapes, site);
    report(codeOf(result), site.place, messageOf(result, path, this.#shapes, spelling));
  }
}

function distinct(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const keyOf = ({ pointer, severity, message }: Diagnostic): string => `${severity} ${message} ${pointer}`;
  return [...new Map(diagnostics.map((diagnostic) => [keyOf(diagnostic), diagnostic])).values()];
}

function placed(diagnostics: readonly Diagnostic[], text: string): PlacedDiagnostic[] {
  const pointers = diagnostics.map(({ pointer }) => pointer);
  return locate(text, pointers)
    .map((position, index) => ({ ...(diagnostics[index] as Diagnostic), ...position }))
    .sort((a, b) => a.line - b.line || a.column - b.column);
}

/**
 * Reads SHACL shapes in Turtle, RDF/XML or JSON-LD, from text or bytes, or from a list of those. The engine reads the
 * documents, and its vocabularies say which types extend which.
 *
 * @example
 * const shapes = readShapes(engine, await readFile("spdx.ttl"));
 * for (const { line, message } of shapes.validate(await readFile("sbom.json"))) console.log(line, message);
 */
export function readShapes(
  engine: Engine,
  shapes: string | Uint8Array | readonly (string | Uint8Array)[],
  options: ShapesOptions = {},
): Shapes {
  const { quads, diagnostics } = shapesGraphOf(engine, shapes, options);
  const checker = new Checker(engine, quads);
  const severities = severitiesOf(engine);

  function validate(input: unknown, given?: ReadOptions): Diagnostic[] {
    const text = isText(input) ? textIn(input, engine.limits) : undefined;
    const reading = { ...(isDocument(input) || isNode(input) ? readOptionsOf(input) : {}), ...given };
    const document = engine.readDocument(text ?? input, {
      ...reading,
      base: reading.base ?? NO_BASE,
      strict: false,
    });
    const found = distinct(collect(severities, (report) => checker.check(document, report)));
    return text === undefined || found.length === 0 ? found : placed(found, text);
  }

  return Object.freeze({ diagnostics, validate: validate as Shapes["validate"] });
}
