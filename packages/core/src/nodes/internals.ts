// What other Quadrille packages need of engines, nodes and documents, and users do not.
import { collect, type Diagnostic } from "../json/diagnostics.js";
import { textIn } from "../json/parse.js";
import { reportLosses } from "../json/text-findings.js";
import { requireNode } from "../read/node-base.js";
import type { ReadOptions } from "../read/reading.js";
import type { LdNode } from "../vocabulary/node-types.js";
import type { Registry } from "../vocabulary/registry.js";
import { accountsOf } from "./accounts.js";
import { type Snapshot, snapshotIn } from "./document.js";
import type { LdDocument } from "./document-types.js";
import type { Reader } from "./reading-parts.js";

/** An engine's terms. Every node that it reads carries them. */
export const registryOf = (engine: Reader): Registry => requireNode(engine.read({})).reading.engine.registry;

/** The options that a node or a document was read with. */
export const readOptionsOf = (input: LdNode | LdDocument): ReadOptions =>
  (snapshotIn(input) ?? requireNode(input)).reading.options;

/** Each description in a document as a node of its own, where `nodes` gives one node for all those of an id. */
export function accountsIn(document: LdDocument): LdNode[] {
  const { index, family } = (snapshotIn(document) as Snapshot).links;
  return index
    .all()
    .flatMap(accountsOf)
    .map((account) => family.nodeOf(account));
}

/** What only the text of a well-formed document shows: keys that are given twice, and numbers with too many digits. */
export function textDiagnostics(engine: Reader, input: string | ArrayBufferView): Diagnostic[] {
  const { severities, limits } = requireNode(engine.read({})).reading.engine;
  return collect(severities, (report) => reportLosses(textIn(input, limits), report));
}
