import { addTo } from "@quadrille/core/internal";

/** The parameters of one link, and its URL as `target`. */
export type Link = Record<string, string>;

/** Request headers with the `Accept` that asks for JSON-LD. They may not have one of their own. */
export function buildHeaders(headers: Record<string, string> = {}): Record<string, string> {
  if (Object.keys(headers).some((name) => name.toLowerCase() === "accept"))
    throw new RangeError("a document loader sets the Accept header itself");
  return { Accept: "application/ld+json, application/json", ...headers };
}

const LINK = /<([^<>]*)>((?:"[^"]*"|[^",])*)/g;
const PARAMETER = /;\s*([^\s;=]+)\s*=\s*(?:"([^"]*)"|([^\s;]*))/g;

/** The links of a `Link` header by their `rel`. Where several share one, they are in an array. */
export function parseLinkHeader(header: string): Record<string, Link | Link[]> {
  const links = new Map<string, Link[]>();
  for (const [, target, text = ""] of header.matchAll(LINK)) {
    const parameters = [...text.matchAll(PARAMETER)].map(([, name, quoted, bare]) => [name, quoted ?? bare]);
    const link: Link = { ...Object.fromEntries(parameters), target };
    addTo(links, link.rel ?? "", link);
  }
  return Object.fromEntries([...links].map(([rel, all]) => [rel, all.length > 1 ? all : (all[0] as Link)]));
}
