import type { Finding, Report } from "../json/diagnostics.js";
import { quote } from "../json/errors.js";
import type { Place } from "../json/place.js";
import { isObject, NONE } from "../json/values.js";
import { LANGUAGE } from "../jsonld/context/term-definition.js";
import { isBlankNode, isWellFormedIri } from "../jsonld/iri.js";
import { type Item, ListObject, NodeObject, ValueObject } from "../jsonld/tree.js";
import { idOf, interpret, languageOf } from "./interpret.js";
import { isTypeKey, type ReadKey, severityOf } from "./read-keys.js";
import type { ReadNode } from "./reading.js";

/** Reports what reading repairs or leaves out, in a node and below. `visit` is shown each node that is read. */
export function diagnose(
  { object, reading }: ReadNode,
  report: Report,
  visit?: (node: NodeObject) => void,
): void {
  const replay = (findings: readonly Finding[] = NONE): void => {
    for (const { code, severity, place, message } of findings) report(code, severity, place, message);
  };
  const checkIri = (iri: string | null | undefined, place: Place): void => {
    if (!iri?.includes(":") || isBlankNode(iri) || isWellFormedIri(iri)) return;
    report(
      "invalid-iri",
      "warning",
      place,
      `${quote(iri)} is no IRI that RDF can hold; percent-encode what is not allowed in one`,
    );
  };

  const walk = (node: NodeObject): void => {
    replay(node.findings);
    checkIri(idOf(node, reading, report), node.place);
    for (const { iri } of node.types ?? NONE) checkIri(iri, node.place);
    visit?.(node);
    for (const entry of node.entries) {
      if (isTypeKey(node, entry, reading)) continue;
      const { items = NONE, source } = entry;
      const key: ReadKey = entry.key;
      if (key.repair) report(key.repair.code, severityOf(key.repair), entry, key.repair.message);
      replay(entry.findings);
      checkIri(key.iri, entry);
      if (key.definition.container & LANGUAGE && items.length > 0 && !isObject(source)) {
        report(
          "invalid-language-map",
          "error",
          entry,
          `${quote(key.name)} is not a map; write it as { "en": "…" }`,
        );
      }
      const member = (item: Item): void => {
        if (item instanceof ListObject) item.items.forEach(member);
        const meaning = item instanceof ListObject ? undefined : interpret(item, entry, node, report);
        if (meaning instanceof NodeObject) walk(meaning);
        else if (meaning && item instanceof ValueObject) {
          languageOf(item, report);
          checkIri(item.type, item.place);
        }
      };
      items.forEach(member);
    }
    for (const item of [node.keywords?.graph ?? NONE, node.keywords?.included ?? NONE].flat()) {
      if (item instanceof NodeObject) walk(item);
    }
  };
  walk(object);
}

export function hasRelativeIris(readNode: ReadNode): boolean {
  let found = false;
  diagnose(readNode, (code) => {
    found ||= code === "relative-iri";
  });
  return found;
}
