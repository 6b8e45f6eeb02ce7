import type { Finding, Report } from "../json/diagnostics.js";
import { quote } from "../json/errors.js";
import { below, type Place } from "../json/place.js";
import { IMPRECISE, mayBeRounded } from "../json/precision.js";
import { isObject, type Json, NONE } from "../json/values.js";
import { LANGUAGE } from "../jsonld/context/term-definition.js";
import { isBlankNode, isWellFormedIri } from "../jsonld/iri.js";
import { type Entry, graphOf, type Item, ListObject, NodeObject, visitNodes } from "../jsonld/tree.js";
import { idOf } from "./ids.js";
import { interpret, staysAsWritten } from "./interpret.js";
import { languageOf, losesDigits, ReadLiteral } from "./literals.js";
import { isTypeKey, type ReadKey, severityOf, typesOf } from "./read-keys.js";
import type { Reading, ReadNode } from "./reading.js";

class Diagnoser {
  constructor(
    private readonly reading: Reading,
    private readonly report: Report,
    private readonly visit: ((readNode: ReadNode) => void) | undefined,
  ) {}

  node(node: NodeObject): void {
    const { reading, report } = this;
    const { place, keywords } = node;
    this.#replay(node.findings);
    this.#checkIri(idOf(node, reading, report), place);
    // Most nodes are references, which have no more to them.
    if (typeof node.source === "string" && !keywords) return;
    for (const { iri, type } of typesOf(node)) if (!type) this.#checkIri(iri, place);
    const owner = { object: node, reading };
    this.visit?.(owner);
    for (const entry of node.entries) if (!isTypeKey(node, entry, reading)) this.#entry(entry, owner);
    if (!keywords) return;
    for (const item of [keywords.graph ?? NONE, keywords.included ?? NONE].flat()) {
      if (item instanceof NodeObject) this.node(item);
    }
  }

  #entry(entry: Entry, owner: ReadNode): void {
    const { items, source } = entry;
    const key: ReadKey = entry.key;
    if (key.repair) this.report(key.repair.code, severityOf(key.repair), entry, key.repair.message);
    this.#replay(entry.findings);
    if (!key.property) this.#checkIri(key.iri, entry);
    if (key.definition.container & LANGUAGE && items?.length && !isObject(source)) {
      const message = `${quote(key.name)} is not a map; write it as { "en": "…" }`;
      this.report("invalid-language-map", "error", entry, message);
    }
    if (items) for (const item of items) this.#item(item, entry, owner);
    // The numbers of a key that expansion drops are written back all the same.
    else this.#checkNumbers(source, entry);
  }

  #item(item: Item, entry: Entry, owner: ReadNode): void {
    if (item instanceof ListObject) {
      for (const member of item.items) this.#item(member, entry, owner);
      return;
    }
    const meaning = interpret(item, entry, owner, this.report);
    const stated = staysAsWritten(item, meaning, entry, owner) ? item : meaning;
    if (stated instanceof NodeObject) this.node(stated);
    if (item instanceof NodeObject) return;
    this.#checkNumbers(item.value, item.place);
    if (meaning instanceof ReadLiteral && losesDigits(item.value, meaning.value)) this.#imprecise(item.place);
    if (!stated || stated instanceof NodeObject) return;
    languageOf(item, this.report);
    this.#checkIri(item.type, item.place);
  }

  #replay(findings: readonly Finding[] | undefined): void {
    if (findings)
      for (const { code, severity, place, message } of findings) this.report(code, severity, place, message);
  }

  #checkIri(iri: string | null | undefined, place: Place): void {
    if (!iri || isBlankNode(iri) || isWellFormedIri(iri) || !iri.includes(":")) return;
    const message = `${quote(iri)} is no IRI that RDF can hold; percent-encode what is not allowed in one`;
    this.report("invalid-iri", "warning", place, message);
  }

  #imprecise(place: Place): void {
    this.report("imprecise-number", "warning", place, IMPRECISE);
  }

  #checkNumbers(json: Json, place: Place): void {
    if (mayBeRounded(json)) this.#imprecise(place);
    if (typeof json !== "object" || json === null) return;
    for (const [step, member] of Object.entries(json)) this.#checkNumbers(member, below(place, step));
  }
}

/** Reports what reading repairs or leaves out, in a node and below. `visit` is shown each node that is more than a string. */
export function diagnose(
  { object, reading }: ReadNode,
  report: Report,
  visit?: (readNode: ReadNode) => void,
): void {
  new Diagnoser(reading, report, visit).node(object);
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
