import { type Item, ListObject, NodeObject, ValueObject } from "../algorithms/expanded.js";
import { isBlankNode, isWellFormedIri } from "../context/iri.js";
import { LANGUAGE } from "../context/term-definition.js";
import type { Diagnostic } from "../diagnostics.js";
import { quote } from "../errors.js";
import { isObject, NONE } from "../json.js";
import { type Note, type Place, pointerTo, type Report } from "../place.js";
import { idOf, interpret, languageOf } from "./interpret.js";
import type { Located } from "./reading.js";
import { isTypeKey } from "./settle.js";

/** Runs a job that reports, and gives what it reported. */
export function collect(job: (report: Report) => void): Diagnostic[] {
  const diagnostics: Diagnostic[] = [];
  job((code, severity, place, message) =>
    diagnostics.push({ code, severity, pointer: pointerTo(place), message }),
  );
  return diagnostics;
}

/** Reports what reading repairs or leaves out, in a node and below. `visit` is shown each node that is read. */
export function diagnose(
  { object, reading }: Located,
  report: Report,
  visit?: (node: NodeObject) => void,
): void {
  const replay = (notes: readonly Note[] = NONE): void => {
    for (const { code, severity, place, message } of notes) report(code, severity, place, message);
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
    replay(node.notes);
    checkIri(idOf(node, reading, report), node.place);
    for (const { iri } of node.types ?? NONE) checkIri(iri, node.place);
    visit?.(node);
    for (const entry of node.entries) {
      if (isTypeKey(node, entry, reading)) continue;
      const { key, items = NONE, source } = entry;
      replay(entry.notes);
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

export function hasRelativeIris(located: Located): boolean {
  let found = false;
  diagnose(located, (code) => {
    found ||= code === "relative-iri";
  });
  return found;
}
