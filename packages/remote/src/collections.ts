import { type LdNode, QuadrilleError } from "@quadrille/core";
import { quote } from "@quadrille/core/internal";
import { as } from "@quadrille/vocab-as";
import { checkLimits } from "./errors.js";
import { type DereferenceOptions, fetchNode, vouchesFor } from "./lookup.js";
import { documentOf } from "./url.js";

export interface CollectionOptions extends DereferenceOptions {
  /** The most pages to read. The default is 1,000. */
  readonly maxPages?: number;
}

/** A collection or page, and the URL or id whose origin vouches for what it embeds. */
interface Page {
  readonly node: LdNode;
  readonly source: string | undefined;
}

/** The URL to fetch for a value, unless the value is itself a page that `source` vouches for. */
function urlToFetch(value: LdNode, source: string | undefined): string | undefined {
  const href = value.get(as.href)?.id;
  return href ?? (value.isReference || !vouchesFor(source, value) ? value.id : undefined);
}

/** Follows the values of `first` and `next`, and gives nothing for one that leads back to a page seen. */
function createPager(options: CollectionOptions) {
  const seen = new Set<string>();
  return async (value: LdNode | string, source: string | undefined): Promise<Page | undefined> => {
    const wanted = typeof value === "string" ? value : urlToFetch(value, source);
    if (wanted === undefined) {
      const node = value as LdNode;
      if (node.id !== undefined) seen.add(documentOf(node.id));
      return { node, source };
    }
    if (seen.has(documentOf(wanted))) return undefined;
    const { node, url } = await fetchNode(wanted, options);
    if (seen.has(url)) return undefined;
    for (const name of [wanted, url, node.id ?? url]) seen.add(documentOf(name));
    return { node, source: url };
  };
}

function checkIsCollection({ node, source }: Page): void {
  if (node.has(as.items) || node.has(as.first) || node.has(as.next) || node.is(as.Collection)) return;
  throw new QuadrilleError("not-a-collection", `${quote(node.id ?? source ?? "the node")} is no collection`);
}

async function* walk(start: LdNode | string | URL | undefined, options: CollectionOptions) {
  const { maxPages = 1000, parent } = options;
  checkLimits({ maxPages });
  if (start === undefined) return;
  const turnTo = createPager(options);
  const given = start instanceof URL ? start.href : start;
  const ownId = typeof given === "string" ? undefined : given.id;
  const collection = (await turnTo(given, parent ? parent.id : ownId)) as Page;
  checkIsCollection(collection);

  // Items beside a `first` repeat those of the pages. A `first` may also name the collection itself.
  const first = collection.node.is(as.CollectionPage) ? undefined : collection.node.get(as.first);
  let page: Page | undefined = (first && (await turnTo(first, collection.source))) ?? collection;
  for (let count = 1; page; count++) {
    if (count > maxPages) {
      const name = quote(collection.node.id ?? "the collection");
      const message = `${name} has more than ${maxPages} pages; raise maxPages to read on`;
      throw new QuadrilleError("too-many-pages", message, { option: "maxPages" });
    }
    yield page;
    const next: LdNode | undefined = page.node.get(as.next);
    page = next && (await turnTo(next, page.source));
  }
}

/**
 * The pages of a collection, each fetched when it is reached. A collection without pages is its own one
 * page. It ends at a page already seen.
 *
 * @example
 * for await (const page of collectionPages(alice.get(as.outbox), { engine, client })) console.log(page.id);
 */
export async function* collectionPages(
  collection: LdNode | string | URL | undefined,
  options: CollectionOptions,
): AsyncGenerator<LdNode, void, undefined> {
  for await (const { node } of walk(collection, options)) yield node;
}

/**
 * The items of a collection, over all its pages. An embedded item of another origin than its page is given
 * as a bare reference, since the page cannot speak for it.
 *
 * @example
 * for await (const activity of collectionItems(alice.get(as.outbox), { engine, client })) show(activity);
 */
export async function* collectionItems(
  collection: LdNode | string | URL | undefined,
  options: CollectionOptions,
): AsyncGenerator<LdNode, void, undefined> {
  for await (const { node, source } of walk(collection, options)) {
    for (const item of node.all(as.items)) {
      const isTrusted = item.isReference || vouchesFor(source, item);
      yield isTrusted ? item : options.engine.read({ "@id": item.id as string });
    }
  }
}
