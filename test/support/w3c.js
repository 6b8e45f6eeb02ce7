// Reads the W3C JSON-LD test suites, and compares results as their README prescribes.
import { existsSync } from "node:fs";
import { DataFactory, Parser } from "n3";
import { isomorphic } from "rdf-isomorphic";
import { sharedJson, sharedPath } from "./shared.js";

export const SUITE_BASE = "https://w3c.github.io/json-ld-api/tests/";

/** The tests of a manifest that apply to a JSON-LD 1.1 processor. */
export function suiteTests(manifest, suite = "json-ld-api") {
  return sharedJson("suites", suite, `${manifest}-manifest.jsonld`).sequence.filter(
    (test) => test.option?.specVersion !== "json-ld-1.0",
  );
}

export const suiteJson = (path) => sharedJson("suites/json-ld-api", path);

/** A `contexts` function over the suite's files. */
export function suiteContexts(url) {
  const path = url.slice(SUITE_BASE.length);
  return url.startsWith(SUITE_BASE) && existsSync(sharedPath("suites/json-ld-api", path))
    ? suiteJson(path)
    : undefined;
}

export function suiteOptions({ input, option = {} }) {
  const expandContext = option.expandContext && suiteJson(option.expandContext);
  return { base: SUITE_BASE + input, ...option, expandContext, contexts: suiteContexts };
}

/** Puts a value in a form in which the order of keys and of arrays, lists apart, and a tag's case do not count. */
export function unordered(value, isOrdered = false) {
  if (Array.isArray(value)) {
    const items = value.map((item) => unordered(item, isOrdered && Array.isArray(item)));
    return isOrdered ? items : items.sort((a, b) => (JSON.stringify(a) < JSON.stringify(b) ? -1 : 1));
  }
  if (typeof value !== "object" || value === null) return value;
  return Object.fromEntries(
    Object.keys(value)
      .sort()
      .map((key) => {
        const member = value[key];
        if (key === "@language" && typeof member === "string") return [key, member.toLowerCase()];
        return [key, key === "@value" || key === "@context" ? member : unordered(member, key === "@list")];
      }),
  );
}

/** N-Quads has no blank predicates, so those of generalized RDF pass the parser as IRIs. */
function parseGeneralized(text) {
  const marked = text.replace(/^(\S+) _:(\S+)/gm, "$1 <blank:$2>");
  return new Parser({ format: "N-Quads", blankNodePrefix: "" }).parse(marked).map((quad) => {
    const [, label] = /^blank:(.*)/.exec(quad.predicate.value) ?? [];
    return label
      ? DataFactory.quad(quad.subject, DataFactory.blankNode(label), quad.object, quad.graph)
      : quad;
  });
}

/** Whether some quads are those of a test's N-Quads, each once. */
export function isSameDataset(quads, nquads) {
  const expected = parseGeneralized([...new Set(nquads.split("\n"))].join("\n"));
  return quads.length === expected.length && isomorphic(quads, expected);
}
