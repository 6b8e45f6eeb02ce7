// Whole documents under scoped contexts, maps and nested keys: reading them, and changing them as model.js predicts.
import { isDeepStrictEqual } from "node:util";
import { createEngine, defineVocabulary, expand, isNode, xsd } from "@quadrille/core";
import { as } from "@quadrille/vocab-as";
import fc from "fast-check";
import { expect, it } from "vitest";
import { base, document, SERIAL } from "./generated.js";
import {
  accountsOf,
  guestFrom,
  nodesAmong,
  propertiesOf,
  removeAccounts,
  serialOf,
  targetsIn,
  withoutEmptyGraphs,
} from "./model.js";
import { ourOutcome } from "./peer.js";
import { SKIPPED, slow } from "./settings.js";
import { fuzzValid, inDefaultGraph, isValid, linesOf, quadsOf, statementsOf } from "./statements.js";

const namespace = "https://e.example/";
const engineWith = (properties) =>
  createEngine({
    vocabularies: [as, defineVocabulary({ prefix: "e", namespace, types: { Thing: {} }, properties })],
  });
const engine = engineWith({ p: {}, q: {} });

const oneOf = (values, choice) => values[choice % values.length];
const serialsOf = (node) => node.all(SERIAL).filter((serial) => typeof serial === "string");
const withSerial = (read, target) => read.nodes().find((node) => serialsOf(node).includes(serialOf(target)));

it("a document that is read has the exact statements, and each of its nodes", slow, () =>
  fuzzValid(100, [document], async (input) => {
    const read = engine.readDocument(input, { base });
    expect(await statementsOf(read)).toEqual(await statementsOf(input));
    expect(read.nodes().flatMap(serialsOf).sort()).toEqual(
      targetsIn(expand(input, { base })).map(serialOf).sort(),
    );
    expect(engine.write(read)).toEqual(input);
    expect(engine.validate(read).filter(({ severity }) => severity === "error")).toEqual([]);
  }),
);

it("under ranges, each statement that reading changes has a repair that it reports", slow, () => {
  const repairing = engineWith({ p: { range: ["Thing"] }, q: { range: [xsd.boolean, xsd.dateTime] } });
  const textsOf = (input) =>
    new Set(
      quadsOf(input).map(({ subject, predicate, object }) =>
        JSON.stringify(
          [subject, predicate, object].map((term) =>
            term.termType === "BlankNode"
              ? "_"
              : [term.termType, term.value, term.language, term.datatype?.value],
          ),
        ),
      ),
    );
  return fuzzValid(100, [document], async (input) => {
    const read = repairing.readDocument(input, { base });
    const repairs = read.diagnostics.filter(
      ({ code }) => code === "string-as-iri" || code === "repaired-value",
    );
    if (repairs.length === 0) expect(await statementsOf(read)).toEqual(await statementsOf(input));
    const kept = textsOf(read);
    expect([...textsOf(input)].filter((text) => !kept.has(text)).slice(repairs.length)).toEqual([]);
  });
});

const TEXT = { value: "marked", language: "fr" };
const EXPANDED_TEXT = { "@value": "marked", "@language": "fr" };

/** Each step changes the model's `tree` at a `target`, and gives the same change as a function of a document and its node. */
const STEPS = {
  with({ tree, target }) {
    for (const { node } of accountsOf(tree, target)) delete node[`${namespace}p`];
    accountsOf(tree, target)[0].node[`${namespace}p`] = [EXPANDED_TEXT];
    return (read, node) => read.put(node.without("e:p").with("e:p", TEXT));
  },
  without({ tree, target, property }) {
    for (const { node } of accountsOf(tree, target)) delete node[property];
    return (read, node) => read.put(node.without(property));
  },
  update({ tree, target, property, mark }) {
    // Through a value that is the node itself, it would be edited twice over, which `put` refuses.
    const isOther = (id) => id === undefined || id !== target["@id"];
    const values = accountsOf(tree, target).flatMap(({ node }) => nodesAmong(node[property]));
    for (const value of values) if (isOther(value["@id"])) value[mark] = [EXPANDED_TEXT];
    const change = (value) => (isNode(value) && isOther(value.id) ? value.with(mark, TEXT) : value);
    return (read, node) => read.put(node.update(property, change));
  },
  withId({ tree, target, mark }) {
    for (const { node } of accountsOf(tree, target)) node["@id"] = mark;
    return (read, node) => read.put(node.withId(mark));
  },
  remove({ tree, target }) {
    removeAccounts(accountsOf(tree, target));
    return (read, node) => read.remove(node);
  },
  create({ tree, mark }) {
    tree.push({ "@id": mark, "@type": [`${namespace}Thing`], [`${namespace}q`]: [EXPANDED_TEXT] });
    return (read) => read.put(engine.create("e:Thing", { id: mark, q: TEXT }));
  },
  embed({ target, mark, guest }) {
    target[mark] = [guest.model];
    return (read, node) => read.put(node.with(mark, guest.node));
  },
  move({ tree, guest }) {
    const [first, ...others] = accountsOf(tree, guest.model);
    removeAccounts(others);
    if (first) first.items[first.items.indexOf(first.node)] = guest.model;
    else tree.push(guest.model);
    return (read) => read.put(guest.node);
  },
};

/** A node of another document, with another base, and with serials and blank nodes that only this step has. */
function guestOf(other, choice, index) {
  const options = { base: "https://guest.example/a/b" };
  const json = JSON.parse(JSON.stringify(other).replace(/"(n\d+)"/g, `"$1-${index}"`));
  const tree = expand(json, options);
  const target = oneOf(targetsIn(tree), choice);
  return (
    target && {
      model: guestFrom(tree, target, `.guest${index}`),
      node: withSerial(engine.readDocument(json, options), target),
    }
  );
}

/** To change a named graph in a map, `update` writes it anew, and misses the values of the node's own account inside it. */
const standsInOwnGraphValue = (tree, target, property) =>
  accountsOf(tree, target).some(({ node }) =>
    nodesAmong(node[property]).some((value) => accountsOf(value["@graph"] ?? [], target).length > 0),
  );

/** A type's context may clash with the protected terms, which shows only once a node has that type. */
function hasTypeThatClashes(json) {
  try {
    expand(json, { base });
  } catch ({ code, pointer }) {
    return code === "protected term redefinition" && !pointer.includes("@context");
  }
  return false;
}

const steps = fc.array(
  fc.record({ name: fc.constantFrom(...Object.keys(STEPS)), choice: fc.nat(20), other: fc.nat(20) }),
  { minLength: 1, maxLength: 4 },
);

it("puts and removes give the statements that a model predicts, read between or not", slow, () =>
  fuzzValid(180, [document, steps, document], async (input, sequence, other) => {
    if (!(await isValid(other))) return SKIPPED;
    const start = engine.readDocument(input, { base });
    let [eager, lazy] = [start, start];
    let isRespelled = false;
    for (const [index, { name, choice, other: otherChoice }] of sequence.entries()) {
      const tree = expand(engine.write(eager), { base });
      const target = oneOf(targetsIn(tree), choice);
      const guest = guestOf(other, otherChoice, index);
      if (!target || (!guest && /embed|move/.test(name))) break;
      const property =
        oneOf(
          propertiesOf(target).filter((key) => key !== SERIAL),
          otherChoice,
        ) ?? "urn:none";
      if (name === "update" && standsInOwnGraphValue(tree, target, property)) return SKIPPED;
      const change = STEPS[name]({ tree, target, property, guest, mark: `urn:mark:${index}` });
      // Two documents may give one node different indexes.
      if (!(await isValid(tree))) return SKIPPED;

      // To ask the newest document for a node reads it, so the first one is asked while its node is up to date.
      // These write a property or a node anew, and the nodes inside are then no versions of the old ones.
      isRespelled ||= name === "update" || (name === "without" && property.endsWith("key"));
      const [node, first] = [withSerial(eager, target), withSerial(start, target)];
      const isCurrent = first && !isRespelled && isDeepStrictEqual(engine.expand(first), engine.expand(node));
      lazy = change(lazy, isCurrent ? first : withSerial(lazy, target));
      eager = change(eager, node);

      const written = engine.write(eager);
      if (hasTypeThatClashes(written)) return SKIPPED;
      const tidy = /remove|move/.test(name) ? withoutEmptyGraphs : (items) => items;
      const merged = (items) => linesOf(inDefaultGraph(quadsOf(tidy(items))));
      expect(await ourOutcome(() => merged(expand(written, { base })))).toEqual(await merged(tree));
    }
    expect(await statementsOf(lazy), "lazy").toEqual(await statementsOf(eager));
  }),
);
