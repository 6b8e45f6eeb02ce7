// The edits of `LdNode`, for a node alone or in its document.

import {
  gatherValues,
  insertValues,
  removeProperty,
  removeValue,
  setId,
  setValues,
  swapValues,
  UNCHANGED,
  updateValues,
} from "../edit/edits.js";
import { invalidArgument, quote } from "../json/errors.js";
import { withinStack } from "../json/limits.js";
import type { Place } from "../json/place.js";
import { NONE } from "../json/values.js";
import { namedNode } from "../jsonld/rdf/terms.js";
import { iriOf } from "../read/arguments.js";
import { detach } from "../read/detach.js";
import type { ReadLiteral } from "../read/literals.js";
import { isNode, requireNode, unwrapNode } from "../read/node-base.js";
import { isUnderImplied, type ReadNode } from "../read/reading.js";
import { entriesOf, tagOf } from "../read/values.js";
import type { LdNode } from "../vocabulary/node-types.js";
import { write } from "../write/write.js";
import { accountsOf, descendsFrom, mergeAccounts, originalOf } from "./accounts.js";
import { DocumentLinks } from "./document-links.js";
import { ownLinksOf } from "./join.js";
import { familyOf, NodeFamily, type NodeWriter } from "./node.js";

/** One edit of a node. In a document, a value that stands elsewhere stays there, and is referred to. */
class NodeEdit {
  readonly #readNode: ReadNode;
  readonly #family: NodeFamily;
  readonly #document: DocumentLinks | undefined;
  /** By id: the edited nodes that this one only refers to. */
  readonly #elsewhere: [string, LdNode][] = [];

  constructor(private readonly node: LdNode) {
    this.#readNode = requireNode(node);
    this.#family = familyOf(node);
    this.#document = documentOf(node);
  }

  with(property: unknown, values: unknown): ReadNode {
    return this.#ofProperty(property, (at) => setValues(at, property, this.#referred(values)), false);
  }

  without(property: unknown): ReadNode {
    return this.#ofEach((at) => removeProperty(at, property));
  }

  withId(id: unknown): ReadNode {
    return this.#ofEach((at) => setId(at, id));
  }

  append(property: unknown, values: unknown): ReadNode {
    return this.#ofProperty(property, (at) => insertValues(at, property, undefined, this.#referred(values)));
  }

  insert(property: unknown, values: unknown, index: number): ReadNode {
    return this.#ofProperty(property, (at) =>
      insertValues(at, property, index ?? Number.NaN, this.#referred(values)),
    );
  }

  removeAt(property: unknown, index: number): ReadNode {
    return this.#ofProperty(property, (at) => removeValue(at, property, index));
  }

  swap(property: unknown, first: number, second: number): ReadNode {
    return this.#ofProperty(property, (at) => swapValues(at, property, first, second));
  }

  update(property: unknown, change: (value: unknown, index: number) => unknown): ReadNode {
    if (typeof change !== "function") throw invalidArgument(`update takes a function, not ${quote(change)}`);
    let index = 0;
    /** What `change` gave for each value, and in which account. A value that several accounts have is one value. */
    const results = new Map<unknown, [ReadNode, unknown]>();
    return this.#ofEach((account) =>
      updateValues(account, property, (found, { reading }) => {
        const value = this.#family.valueOf(found, reading);
        const identity = isNode(value) ? value : `${tagOf(found)} ${(found.meaning as ReadLiteral).literal}`;
        const [earlier = account, given] = results.get(identity) ?? NONE;
        const result = earlier === account ? change(value, index++) : given;
        results.set(identity, [earlier, result]);
        if (result === value) return UNCHANGED;
        const standsElsewhere = isNode(value) && requireNode(value).object !== found.meaning;
        if (!standsElsewhere || !this.#isOfDocument(result) || result.id !== value.id)
          return this.#referred(result, found.item.place);
        this.#elsewhere.push([result.id as string, result]);
        return UNCHANGED;
      }),
    );
  }

  /** The node for an edit's result. */
  finish(edited: ReadNode): LdNode {
    const document = this.#document;
    const elsewhere = this.#elsewhere;
    const family = this.#family;
    if (!document || elsewhere.length === 0)
      return edited === this.#readNode ? this.node : family.nodeOf(edited);
    const links = new DocumentLinks(
      document.index,
      family.writer,
      new Map([...document.edited, ...elsewhere]),
      document.family,
    );
    return new NodeFamily(family.writer, links).nodeOf(edited);
  }

  #ofEach(edit: (account: ReadNode, index: number) => ReadNode): ReadNode {
    const accounts = accountsOf(this.#readNode);
    const edited = accounts.map(edit);
    if (edited.every((account, index) => account === accounts[index])) return this.#readNode;
    if (this.#document)
      for (const [index, { object }] of edited.entries())
        descendsFrom(object.source, (accounts[index] as ReadNode).object.source);
    return mergeAccounts(edited);
  }

  /** Edits the first account that has a property. If others have it too, their values move there first. */
  #ofProperty(property: unknown, edit: (account: ReadNode) => ReadNode, keepsValues = true): ReadNode {
    const accounts = accountsOf(this.#readNode);
    if (accounts.length === 1) return this.#document ? this.#ofEach(edit) : edit(this.#readNode);
    const iri = iriOf(property, this.#readNode.reading.engine.registry);
    const [first = accounts[0], ...others] = accounts.filter(
      ({ object }) => entriesOf(object, iri).length > 0,
    );
    return this.#ofEach((account) => {
      if (account !== first) return removeProperty(account, property);
      return edit(keepsValues && others.length > 0 ? gatherValues(account, property, others) : account);
    });
  }

  #isOfDocument(value: unknown): value is LdNode {
    return (
      this.#document !== undefined &&
      unwrapNode(value)?.reading.blankScope === this.#readNode.reading.blankScope
    );
  }

  /** Some values, in which each top-level node of the document has become a reference to it. One that stands at `place` stays. */
  #referred(values: unknown, place?: Place): unknown {
    if (!this.#document) return values;
    if (Array.isArray(values)) return values.map((value) => this.#referred(value));
    if (!this.#isOfDocument(values) || values.id === undefined) return values;
    const { index } = this.#document;
    const readNode = requireNode(values);
    for (const [id, node] of documentOf(values)?.edited ?? NONE) this.#elsewhere.push([id, node]);
    if (!index.isRoot(readNode) || readNode.object.place === place) return values;
    const isEdited = accountsOf(readNode).some(({ object }) => originalOf(object.source) !== object.source);
    if (isEdited && index.withId(values.id)?.object !== readNode.object)
      this.#elsewhere.push([values.id, values]);
    return namedNode(isUnderImplied(readNode.object.scope) ? values.id : (readNode.object.id as string));
  }
}

/** The links of the document that a node is of. */
export function documentOf(node: LdNode): DocumentLinks | undefined {
  const links = ownLinksOf(node);
  return links instanceof DocumentLinks ? links : undefined;
}

export const NODE_WRITER: NodeWriter = {
  write,
  expand: (readNode) => detach(readNode, false),
  edit(node, name, ...parameters) {
    const edit = new NodeEdit(node);
    return edit.finish(withinStack(() => (edit[name] as (...given: unknown[]) => ReadNode)(...parameters)));
  },
};
