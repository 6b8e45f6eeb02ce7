import { type Place, pointerTo } from "./place.js";

/** `error` is for what a specification forbids, `warning` for a loss or a doubt, `info` for a safe repair. */
export type Severity = "error" | "warning" | "info";

/** Something that reading repaired or left out, or that `validate` found. */
export interface Diagnostic {
  readonly code: string;
  readonly severity: Severity;
  /** A JSON Pointer into the document. */
  readonly pointer: string;
  readonly message: string;
}

/** A diagnostic whose pointer is not yet spelled out. */
export interface Finding {
  readonly code: string;
  readonly severity: Severity;
  readonly place: Place;
  readonly message: string;
}

export type Report = (code: string, severity: Severity, place: Place, message: string) => void;

/** The severity that some codes get instead of their own, or `"off"` for those that are not reported. */
export type Severities = Readonly<Record<string, Severity | "off">>;

/** Runs a job that reports, and gives what it reported. */
export function collect(severities: Severities, job: (report: Report) => void): Diagnostic[] {
  const diagnostics: Diagnostic[] = [];
  job((code, usual, place, message) => {
    const severity = severities[code] ?? usual;
    if (severity !== "off") diagnostics.push({ code, severity, pointer: pointerTo(place), message });
  });
  return diagnostics;
}

/** A diagnostic with the place in a text where its value starts. Both count from 1. */
export interface PlacedDiagnostic extends Diagnostic {
  readonly line: number;
  readonly column: number;
}
