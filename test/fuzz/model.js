// What edits do to a document, said on its expanded form, which has no contexts, maps or nested keys to get wrong.
import { SERIAL } from "./generated.js";

const isNode = (item) => !("@value" in item || "@list" in item);
const isGraphValue = (item) =>
  item["@graph"] && Object.keys(item).every((key) => key === "@graph" || key === "@index");
const isDescribed = (item) =>
  Object.keys(item).some((key) => !/^@(id|index|graph|language|direction)$/.test(key));

export const propertiesOf = (node) => Object.keys(node).filter((key) => key[0] !== "@");
export const serialOf = (node) => node[SERIAL]?.[0]["@value"];

/** Each node object in and below some items, with the array that holds it and whether it is a value there. */
export function* placesIn(items, isValue = false) {
  for (const node of items) {
    if (node["@list"]) yield* placesIn(node["@list"], true);
    if (!isNode(node)) continue;
    yield { node, items, isValue };
    for (const values of [
      ...propertiesOf(node).map((key) => node[key]),
      ...Object.values(node["@reverse"] ?? {}),
    ])
      yield* placesIn(values, true);
    yield* placesIn(node["@graph"] ?? []);
    yield* placesIn(node["@included"] ?? []);
  }
}

/** The places at which a document describes a node. */
export const accountsOf = (tree, target) =>
  [...placesIn(tree)].filter(({ node }) =>
    target["@id"] ? node["@id"] === target["@id"] && isDescribed(node) : node === target,
  );

/** The nodes that `all` gives for some values. */
export const nodesAmong = (items = []) =>
  items.flatMap((item) =>
    item["@list"] || isGraphValue(item)
      ? nodesAmong(item["@list"] ?? item["@graph"])
      : isNode(item)
        ? [item]
        : [],
  );

/** Takes descriptions away. Where one is a value and has an id, a reference stays. */
export function removeAccounts(accounts) {
  for (const { node, items, isValue } of accounts)
    items.splice(items.indexOf(node), 1, ...(isValue && node["@id"] ? [{ "@id": node["@id"] }] : []));
}

/** A graph that has no name goes with its last member, or stays empty. Neither is wrong. */
export function withoutEmptyGraphs(tree) {
  for (const { node, items } of [...placesIn(tree)].reverse())
    if (
      isGraphValue(node) &&
      !node["@graph"].some((member) => isNode(member) && (isDescribed(member) || member["@graph"]))
    )
      items.splice(items.indexOf(node), 1);
  return tree;
}

/** All that a document says of a node, as one object whose blank nodes no other document has. */
export function guestFrom(tree, target, suffix) {
  const [first, ...others] = accountsOf(tree, target).map(({ node }) => node);
  const guest = { ...first, "@included": [...(first["@included"] ?? []), ...others] };
  return JSON.parse(JSON.stringify(guest).replace(/"@id":"_:[^"]+/g, `$&${suffix}`));
}

/** The node objects that a serial tells from all others. */
export const targetsIn = (tree) => [...placesIn(tree)].map(({ node }) => node).filter(serialOf);
