import { QuadrilleError } from "@quadrille/core";
import { quote } from "@quadrille/core/internal";
import { requestUrl } from "../url.js";
import type { Answer } from "./exchange.js";

const KEEPS_METHOD = [307, 308];
const REDIRECTS = [301, 302, 303, ...KEEPS_METHOD];

/** Headers meant for one origin, which a redirect must not hand to another. */
export const ORIGIN_BOUND = ["authorization", "cookie", "host", "signature", "signature-input"];

/**
 * Where an answer redirects to, if it is to be followed. `fetch` turns a redirected POST into a GET, which
 * would report a delivery that never took place as a success; here the caller gets the redirect itself.
 */
export function redirectTarget(method: string, from: URL, { status, headers }: Answer): URL | undefined {
  const followed = method === "GET" || method === "HEAD" ? REDIRECTS : KEEPS_METHOD;
  const location = headers.get("location");
  if (!followed.includes(status) || location === null) return undefined;
  // Some servers leave UTF-8 unescaped, and a header holds one character for each byte.
  return requestUrl(Buffer.from(location, "latin1").toString(), from);
}

export function checkNoDowngrade(from: string, to: URL): void {
  if (from.startsWith("https:") && to.protocol === "http:") {
    throw new QuadrilleError(
      "insecure-redirect",
      `${quote(from)} leads to ${quote(to.href)}, which is not https`,
    );
  }
}

/** Checks the next step of a trail of URLs requested. */
export function checkRedirect(trail: readonly string[], target: URL, maxRedirects: number): void {
  const start = quote(trail[0]);
  checkNoDowngrade(trail.at(-1) as string, target);
  if (trail.includes(target.href)) {
    throw new QuadrilleError("redirect-loop", `${start} redirects in a loop through ${quote(target.href)}`);
  }
  if (trail.length > maxRedirects) {
    const message = `${start} redirects more than ${maxRedirects} times; raise maxRedirects to follow it`;
    throw new QuadrilleError("too-many-redirects", message, { option: "maxRedirects" });
  }
}
