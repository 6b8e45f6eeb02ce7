// `jsonld.url`.
import { isResource, relativizeIri, removeDotSegments, resolveIri } from "@quadrille/core/internal";

export { removeDotSegments };

/** The parts of a URL, each `null` where it is absent. */
export type ParsedUrl = { href: string; normalizedPath: string } & Record<string, string | null>;

const PARTS =
  /^(?<protocol>(?<scheme>[A-Za-z][A-Za-z\d+.-]*):)?(?:\/\/(?<authority>[^/?#]*))?(?<path>(?<directory>[^?#]*\/|)(?<file>[^?#]*))(?:\?(?<query>[^#]*))?(?:#(?<fragment>.*))?/s;
const AUTHORITY =
  /^(?:(?<auth>(?<user>[^:@]*)(?::(?<password>[^@]*))?)@)?(?<hostname>.*?)(?::(?<port>\d*))?$/s;
const DEFAULT_PORT = /^(https:\/\/[^/?#]*):443(?![^/?#])|^(http:\/\/[^/?#]*):80(?![^/?#])/;

/** It leaves out a scheme's default port. */
export function parse(url: string): ParsedUrl {
  const href = url.replace(DEFAULT_PORT, "$1$2");
  const { groups = {} } = PARTS.exec(href) as RegExpExecArray;
  const parts = { ...groups, ...AUTHORITY.exec(groups.authority ?? "")?.groups };
  if (groups.authority === undefined) parts.hostname = undefined as never;
  return {
    ...Object.fromEntries(Object.entries(parts).map(([name, value]) => [name, value ?? null])),
    href,
    normalizedPath: removeDotSegments(groups.path as string),
  };
}

const hrefOf = (base: string | ParsedUrl | null = ""): string | null =>
  typeof base === "object" && base ? base.href : base;

/** Resolves an IRI against a base. */
export const prependBase = (base: string | ParsedUrl | null, iri: string): string =>
  isResource(iri) ? iri : resolveIri(iri, hrefOf(base));

/** An IRI relative to a base, if they share an authority. */
export const removeBase = (base: string | ParsedUrl | null, iri: string): string =>
  relativizeIri(iri, hrefOf(base) || null);

/** Whether a value is an absolute IRI or a blank node identifier. */
export const isAbsolute = (value: unknown): boolean => typeof value === "string" && isResource(value);

/** It holds for every string, as in jsonld.js. */
export const isRelative = (value: unknown): boolean => typeof value === "string";
