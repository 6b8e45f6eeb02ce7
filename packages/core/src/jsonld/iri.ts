// IRIs as strings (RFC 3986, 3987). `URL` would normalise what JSON-LD must leave as written.

const SCHEME = /^[A-Za-z][A-Za-z\d+.-]*:/;
const ABSOLUTE = /^[A-Za-z][A-Za-z\d+.-]*:\S*$/;
const PARTS = /^(?:([A-Za-z][A-Za-z\d+.-]*):)?(?:\/\/([^/?#]*))?([^?#]*)(\?[^#]*)?(#.*)?$/s;
const WELL_FORMED = /^[A-Za-z][A-Za-z\d+.-]*:[^\0- <>"{}|\\^`]*$/;

export const hasScheme = (value: string): boolean => SCHEME.test(value);

export const isAbsoluteIri = (value: string): boolean => ABSOLUTE.test(value);

/** Whether the RDF syntaxes can hold an IRI. They can hold a second `#`, and real servers put one in ids. */
export const isWellFormedIri = (value: string): boolean => WELL_FORMED.test(value);

export const isBlankNode = (value: string): boolean =>
  value.charCodeAt(0) === 95 && value.charCodeAt(1) === 58;

export const isIriOrBlank = (value: string): boolean => isAbsoluteIri(value) || isBlankNode(value);

/** Whether an id is an absolute IRI or a blank node identifier, with no space in it. */
export const isResource = (id: string | null): boolean =>
  id !== null && /^(?:[A-Za-z][A-Za-z\d+.-]*|_):\S*$/.test(id);

/** JSON-LD lets a term be a prefix only where its IRI ends in a delimiter. */
export const endsInDelimiter = (iri: string): boolean => ":/?#[]@".includes(iri.at(-1) ?? " ");

interface Parts {
  scheme: string | undefined;
  authority: string | undefined;
  path: string;
  query: string | undefined;
  fragment: string;
}

function parse(iri: string): Parts {
  const [, scheme, authority, path = "", query, fragment = ""] = PARTS.exec(iri) as RegExpExecArray;
  return { scheme, authority, path, query, fragment };
}

/** RFC 3986, section 5.2.4. */
export function removeDotSegments(path: string): string {
  const segments = path.split("/");
  const root = path.startsWith("/") ? 1 : 0;
  const output: string[] = [];
  for (const [index, segment] of segments.entries()) {
    if (segment === ".." && output.length > root) output.pop();
    if (segment !== "." && segment !== "..") output.push(segment);
    else if (index === segments.length - 1) output.push("");
  }
  return output.join("/");
}

/** RFC 3986, section 5.2.2. Without a base the reference stays as it is. */
export function resolveIri(reference: string, base: string | null): string {
  if (base === null || hasScheme(reference)) return reference;
  // The base is not known. jsonld.js then spells the empty reference so, and our results must equal its.
  if (base === "") return reference || "./";
  const from = parse(base);
  let { authority, path, query, fragment } = parse(reference);
  if (authority === undefined && path === "") {
    path = from.path;
    query ??= from.query;
  } else if (authority !== undefined || path.startsWith("/")) {
    path = removeDotSegments(path);
  } else {
    const folder = from.path.slice(0, from.path.lastIndexOf("/") + 1);
    path = removeDotSegments((from.authority !== undefined && from.path === "" ? "/" : folder) + path);
  }
  authority ??= from.authority;
  const scheme = from.scheme === undefined ? "" : `${from.scheme}:`;
  return `${scheme}${authority === undefined ? "" : `//${authority}`}${path}${query ?? ""}${fragment}`;
}

/** A reference that resolves to an IRI against a base; the IRI itself where they share no authority. */
export function relativizeIri(iri: string, base: string | null): string {
  if (base === null) return iri;
  const from = parse(base);
  const { scheme, authority, path, query, fragment } = parse(iri);
  if (scheme !== from.scheme || authority !== from.authority) return iri;
  let reference: string;
  if (path === from.path && query === from.query && fragment) reference = fragment;
  else if (path === from.path && query !== undefined) reference = query + fragment;
  else {
    const folders = from.path.split("/").slice(0, -1);
    const segments = path.split("/");
    let shared = 0;
    while (shared < folders.length && shared < segments.length - 1 && folders[shared] === segments[shared])
      shared++;
    reference = "../".repeat(folders.length - shared) + segments.slice(shared).join("/");
    // Such a start would be read as nothing, a keyword or a scheme.
    if (/^$|^@|^[^/]*:/.test(reference)) reference = `./${reference}`;
    reference += (query ?? "") + fragment;
  }
  return resolveIri(reference, base) === iri ? reference : iri;
}
