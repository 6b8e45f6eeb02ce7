// What other Quadrille packages need of engines, nodes and documents, and users do not.

import { collect, type Diagnostic, type Report, type Severities } from "../json/diagnostics.js";
import { withinStack } from "../json/limits.js";
import { textIn } from "../json/parse.js";
import { reportLosses } from "../json/text-findings.js";
import { diagnose } from "../read/diagnose.js";
import { requireNode } from "../read/node-base.js";
import type { ReadOptions } from "../read/reading.js";
import { UnknownTerms } from "../validate/unknown-terms.js";
import type { LdNode } from "../vocabulary/node-types.js";
import type { Registry } from "../vocabulary/registry.js";
import { accountsOf } from "./accounts.js";
import { type Snapshot, snapshotIn } from "./document.js";
import type { LdDocument } from "./document-types.js";
import type { Reader } from "./reading-parts.js";

/** An engine's terms. Every node that it reads carries them. */
export const registryOf = (engine: Reader): Registry => requireNode(engine.read({})).reading.engine.registry;

/** What an engine was told of the severity of some codes. */
export const severitiesOf = (engine: Reader): Severities =>
  requireNode(engine.read({})).reading.engine.severities;

/** The options that a node or a document was read with. */
export const readOptionsOf = (input: LdNode | LdDocument): ReadOptions =>
  (snapshotIn(input) ?? requireNode(input)).reading.options;

/** An object that the nodes of one document share, and in which a label is one blank node. */
export const blankScopeOf = (input: LdNode | LdDocument): object =>
  (snapshotIn(input) ?? requireNode(input)).reading.blankScope;

/** Each description in a document as a node of its own, where `nodes` gives one node for all those of an id. */
export function accountsIn(document: LdDocument): LdNode[] {
  const { index, family } = (snapshotIn(document) as Snapshot).links;
  return index
    .all()
    .flatMap(accountsOf)
    .map((account) => family.nodeOf(account));
}

/** What only the text of a document shows: keys that are given twice, and numbers with too many digits. `root` was read from it. */
export function textDiagnostics(root: LdNode, input: string | ArrayBufferView): Diagnostic[] {
  const { engine, tops } = requireNode(root).reading;
  const json = tops.map(({ source }) => source);
  return collect(engine.severities, (report) => reportLosses(textIn(input, engine.limits), json, report));
}

/**
 * Those of a document's diagnostics that have some codes: reading's, its text's, and `unknown-term` where there is no IRI.
 * It takes a fraction of the time of `validate`, which finds them too.
 */
export function quickDiagnostics(
  document: LdDocument,
  text: string,
  codes: ReadonlySet<string>,
): Diagnostic[] {
  const {
    source,
    tops,
    reading: { engine },
  } = snapshotIn(document) as Snapshot;
  const job = (keep: Report): void => {
    const report: Report = (code, severity, place, message) => {
      if (codes.has(code)) keep(code, severity, place, message);
    };
    const unknown = new UnknownTerms(engine.registry, report, true);
    for (const top of tops) {
      diagnose(top, report, (readNode) => {
        unknown.checkTypes(readNode.object);
        unknown.checkKeys(readNode);
      });
    }
    reportLosses(text, source, report);
  };
  return withinStack(() => collect(engine.severities, job));
}
