// The one file that knows the SHACL engine.
import type { Quad, Term } from "@rdfjs/types";
import Validator from "rdf-validate-shacl";
import type { ValidationResult } from "rdf-validate-shacl/src/validation-report.js";

export const SH = "http://www.w3.org/ns/shacl#";

/** A validation result (SHACL, section 3.6.2). */
export interface Result {
  readonly focus: Term;
  /** A property, or a blank node of the shapes for any other path. */
  readonly path: Term | undefined;
  readonly value: Term | undefined;
  readonly shape: Term;
  /** The constraint's name, as `minCount`. */
  readonly constraint: string;
  readonly severity: string;
  /** Why a value does not fit the shape that `sh:node` names. */
  readonly details: readonly Result[];
}

function resultOf(result: ValidationResult): Result {
  const component = result.sourceConstraintComponent.value.slice(SH.length, -"ConstraintComponent".length);
  return {
    focus: result.focusNode,
    path: result.path ?? undefined,
    value: result.value ?? undefined,
    shape: result.sourceShape,
    constraint: component.charAt(0).toLowerCase() + component.slice(1),
    severity: result.severity.value,
    details: result.detail.map(resultOf),
  };
}

export class ShaclEngine {
  readonly #validator: Validator;

  constructor(shapes: readonly Quad[]) {
    this.#validator = new Validator(shapes as never);
  }

  get hasTargets(): boolean {
    return this.#validator.shapesGraph.shapesWithTarget.length > 0;
  }

  // The library's own `validate` is asynchronous only to fetch `owl:imports`, which we never do.
  results(data: readonly Quad[]): Result[] {
    const validator = this.#validator;
    const { factory } = validator;
    // An engine that was interrupted keeps its depth, so each document gets a new one.
    const engine = validator.validationEngine.clone();
    validator.validationEngine = engine;
    validator.$data = factory.clownface({ dataset: factory.dataset([...data]) });
    engine.validateAll(validator.$data);
    return engine.getReport().results.map(resultOf);
  }
}
