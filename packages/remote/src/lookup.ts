import { type ContextLoader, type Engine, type LdNode, QuadrilleError } from "@quadrille/core";
import { quote } from "@quadrille/core/internal";
import { as } from "@quadrille/vocab-as";
import { defaultClient, type HttpClient, type HttpRequestInit } from "./http/client.js";
import { LONGEST_DELAY, withDeadline } from "./http/deadline.js";
import { checkValues, type DocumentKind, fetchDocument } from "./http/documents.js";
import { isActivityJson } from "./http/headers.js";
import { documentOf, isSameOrigin } from "./url.js";
import { namesGroup, webFinger } from "./webfinger.js";

export interface LookupOptions {
  /** Reads what is fetched. */
  readonly engine: Engine;
  readonly client?: HttpClient;
  /** Fetches the contexts that the engine does not answer for. Without it they are skipped. */
  readonly loader?: ContextLoader;
  /** Replaces the client's signer. */
  readonly sign?: HttpRequestInit["sign"];
  readonly signal?: AbortSignal;
  /** The most JSON values in a document. The default is 100,000, or one for each 20 characters if that is more. */
  readonly maxValues?: number;
}

export interface DereferenceOptions extends LookupOptions {
  /** The node that holds this one. With it, an embedded node of another origin is fetched too. */
  readonly parent?: LdNode;
}

const ACTIVITY_JSON: DocumentKind = {
  name: "application/activity+json",
  accept: 'application/activity+json, application/ld+json; profile="https://www.w3.org/ns/activitystreams"',
  matches: isActivityJson,
  isAlternate: isActivityJson,
};

/** Whether a document from `source` can speak for a node: the node has that origin, or claims no id. */
export const vouchesFor = (source: string | undefined, node: LdNode): boolean =>
  node.id === undefined || isSameOrigin(node.id, source);

/** Fetches a document whose id, if it has one, shares the origin of the URL that it came from. */
export async function fetchNode(iri: string, options: LookupOptions): Promise<{ node: LdNode; url: string }> {
  const { engine, client = defaultClient, loader, sign, signal } = options;
  const { url, response } = await fetchDocument(client, iri, ACTIVITY_JSON, { sign, signal });
  const text = await response.text();
  checkValues(text, url, options.maxValues);
  // A loader's requests are shared with other callers, so the signal ends the wait and not the request.
  const node = loader
    ? await withDeadline(url, LONGEST_DELAY, signal, () => engine.load(text, loader, { base: url }))
    : engine.read(text, { base: url });
  if (vouchesFor(url, node)) return { node, url };
  throw new QuadrilleError(
    "foreign-id",
    `${quote(url)} answered with the id ${quote(node.id)}, of another origin; look that id up instead`,
  );
}

async function fetchIdentified(iri: string, options: LookupOptions): Promise<LdNode> {
  const { node, url } = await fetchNode(iri, options);
  if (node.id !== undefined) return node;
  const skipped = node.diagnostics.some(({ code }) => code === "context-skipped");
  const remedy = skipped ? "; its context was skipped, so give a loader that can fetch it" : "";
  throw new QuadrilleError("missing-id", `${quote(url)} answered with a document that has no id${remedy}`);
}

/** Anything with a scheme other than `acct:` is a URL. */
const isHandle = (target: string) => !/^(?!acct:)[a-z][a-z\d+.-]*:/i.test(target);

/**
 * Fetches the object at a URL, or the actor behind a handle, and checks that its origin served it.
 *
 * @example
 * const alice = await lookup("@alice@social.example", { engine, client });
 */
export async function lookup(target: string | URL, options: LookupOptions): Promise<LdNode> {
  const text = String(target).trim();
  const url = isHandle(text) ? (await webFinger(text, options)).actor : text;
  const node = url === undefined ? undefined : await fetchIdentified(url, options);
  if (node && (!namesGroup(text) || node.is(as.Group))) return node;
  const wanted = namesGroup(text) ? "group" : "actor";
  throw new QuadrilleError(
    "no-actor",
    `the WebFinger record of ${quote(text)} names no ActivityPub ${wanted}`,
  );
}

/** The node with an id such as `…/alice#main-key`, among the values of its document's root. */
function findPart(root: LdNode, id: string, engine: Engine): LdNode {
  for (const { properties } of engine.vocabularies) {
    for (const property of properties) {
      for (const value of root.all(property)) {
        const isNode = typeof value === "object" && "isReference" in value;
        if (isNode && value.id === id && !value.isReference) return value;
      }
    }
  }
  throw new QuadrilleError(
    "missing-fragment",
    `${quote(root.id)} does not describe ${quote(id)} under a property that the engine knows`,
  );
}

/**
 * Gives the node that a reference stands for. An embedded node is given as it is, with no request, unless
 * its `parent` has another origin.
 *
 * @example
 * const note = await dereference(announce.get(as.object), { engine, client, parent: announce });
 */
export function dereference(node: LdNode, options: DereferenceOptions): Promise<LdNode>;
export function dereference(
  node: LdNode | undefined,
  options: DereferenceOptions,
): Promise<LdNode | undefined>;
export async function dereference(node: LdNode | undefined, options: DereferenceOptions) {
  if (node?.id === undefined) return node;
  const { id } = node;
  if (!node.isReference && (!options.parent || vouchesFor(options.parent.id, node))) return node;
  const root = await fetchIdentified(id, options);
  if (root.id === id || !id.includes("#")) return root;
  if (isSameOrigin(id, root.id)) return findPart(root, id, options.engine);
  throw new QuadrilleError(
    "foreign-id",
    `${quote(documentOf(id))} leads to ${quote(root.id)}, whose origin cannot speak for ${quote(id)}`,
  );
}
