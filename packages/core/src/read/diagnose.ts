import type { Finding, Report } from "../json/diagnostics.js";
import { quote } from "../json/errors.js";
import { below, type Place } from "../json/place.js";
import { IMPRECISE, mayBeRounded } from "../json/precision.js";
import { isObject, type Json, NONE } from "../json/values.js";
import { LANGUAGE } from "../jsonld/context/term-definition.js";
import { isBlankNode, isWellFormedIri } from "../jsonld/iri.js";
import { graphOf, type Item, ListObject, NodeObject, visitNodes } from "../jsonld/tree.js";
import { idOf } from "./ids.js";
import { interpret, staysAsWritten } from "./interpret.js";
import { languageOf, losesDigits, ReadLiteral } from "./literals.js";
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

  const imprecise = (place: Place): void => report("imprecise-number", "warning", place, IMPRECISE);
  const checkNumbers = (json: Json, place: Place): void => {
    if (mayBeRounded(json)) imprecise(place);
    if (typeof json !== "object" || json === null) return;
    for (const [step, member] of Object.entries(json)) checkNumbers(member, below(place, step));
  };

  const walk = (node: NodeObject): void => {
    const owner = { object: node, reading };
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
      // The numbers of a key that expansion drops are written back all the same.
      if (!entry.items) checkNumbers(source, entry);
      const member = (item: Item): void => {
        if (item instanceof ListObject) {
          item.items.forEach(member);
          return;
        }
        const meaning = interpret(item, entry, owner, report);
        const stated = staysAsWritten(item, meaning, entry, owner) ? item : meaning;
        if (stated instanceof NodeObject) walk(stated);
        if (item instanceof NodeObject) return;
        checkNumbers(item.value, item.place);
        if (meaning instanceof ReadLiteral && losesDigits(item.value, meaning.value)) imprecise(item.place);
        if (!stated || stated instanceof NodeObject) return;
        languageOf(item, report);
        checkIri(item.type, item.place);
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

/** Reports the nodes that no getter leads to from a node that was read alone. */
export function reportOutOfReach({ object }: ReadNode, report: Report): void {
  visitNodes([object], (node) => {
    const { graph, included } = node.keywords ?? {};
    // The members of an unnamed graph that is a value, such as a proof, are read as that value.
    const isValue = node !== object && node.id === undefined && graphOf(node);
    if (included?.length || (graph?.length && !isValue))
      report(
        "out-of-reach",
        "info",
        node.place,
        `no property leads to the nodes under ${graph ? "@graph" : "@included"}; use readDocument`,
      );
  });
}
