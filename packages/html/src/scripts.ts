// Which scripts of a page count, and their base (JSON-LD 1.1 API, section 9.5; JSON-LD 1.1, section 7).
import { QuadrilleError } from "@quadrille/core";
import { quote, resolveIri } from "@quadrille/core/internal";
import { findTags, type Tag } from "./tags.js";

export interface PageOptions {
  /** Where the page came from. It is the base unless the page has a `<base>`, and its fragment picks the script with that id. */
  readonly url?: string;
  /** The `Content-Type` that the page came with, whose charset decodes its bytes. */
  readonly contentType?: string;
}

export interface Scripts {
  readonly scripts: readonly Tag[];
  /** The `href` of the page's `<base>`, as it is written. */
  readonly baseHref: string | undefined;
}

const JSON_LD = /^\s*application\/ld\+json\s*(?:;|$)/i;
/** What a script of JSON-LD or a base must have in its tag. The plus sign may be a character reference. */
const MENTION = /ld(?:\+|&[#\w]{2,8};)json|<base\b/gi;

const isJsonLd = ({ name, attributes }: Tag): boolean =>
  name === "script" && JSON_LD.test(attributes.get("type") ?? "");

export function fragmentOf(url: string | undefined): string | undefined {
  const fragment = url?.includes("#") ? url.slice(url.indexOf("#") + 1) : "";
  try {
    return decodeURIComponent(fragment) || undefined;
  } catch {
    return fragment;
  }
}

/** The scripts of JSON-LD in a page, or the one that a URL's fragment names. */
export function findScripts(html: string, url: string | undefined): Scripts {
  // Most pages have their scripts in the head, and the rest need not be read.
  let last = -1;
  for (const { index } of html.matchAll(MENTION)) last = index;
  const tags =
    last < 0
      ? []
      : findTags(
          html,
          (name) => name === "script" || name === "base",
          ({ end }) => end > last,
        );
  const baseHref = tags
    .find(({ name, attributes }) => name === "base" && attributes.has("href"))
    ?.attributes.get("href")
    ?.trim();
  const scripts = tags.filter(isJsonLd);
  const id = fragmentOf(url);
  if (id === undefined) return { scripts, baseHref };
  const named = scripts.find(({ attributes }) => attributes.get("id") === id);
  if (named) return { scripts: [named], baseHref };
  throw new QuadrilleError(
    "loading document failed",
    `the page has no script of JSON-LD with the id ${quote(id)}; without the fragment, any is read`,
  );
}

/** What a page's relative IRIs resolve against. */
export function baseOfPage(baseHref: string | undefined, url: string | undefined): string | undefined {
  const address = url?.replace(/#.*/s, "");
  return baseHref === undefined ? address : resolveIri(baseHref, address ?? null);
}
