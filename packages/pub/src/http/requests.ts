import { type LdNode, QuadrilleError } from "@quadrille/core";
import { hasMoreValues, quote, readCapped, reasonOf } from "@quadrille/core/internal";
import type { Site } from "../site.js";
import { ACTIVITY_JSON } from "./responses.js";

const JSON_LD = "application/ld+json";
const ACTIVITY_TYPES = [ACTIVITY_JSON, JSON_LD];
const FORM_TYPES = ["application/x-www-form-urlencoded", "multipart/form-data"];

const essenceOf = (mediaType: string) => (mediaType.split(";", 1)[0] as string).trim().toLowerCase();

export const hasActivityBody = (request: Request): boolean =>
  ACTIVITY_TYPES.includes(essenceOf(request.headers.get("content-type") ?? ""));

/** Whether a request is what an HTML form sends. No server signs one. */
export const isForm = ({ headers }: Request): boolean =>
  FORM_TYPES.includes(essenceOf(headers.get("content-type") ?? "")) && !headers.has("signature");

function qualitiesOf(request: Request): Map<string, number> {
  const qualities = new Map<string, number>();
  for (const range of (request.headers.get("accept") || "*/*").split(",")) {
    const quality = range.split(";").find((parameter) => parameter.trim().startsWith("q="));
    qualities.set(essenceOf(range), quality ? Number(quality.trim().slice(2)) : 1);
  }
  return qualities;
}

/** The type that most servers read, unless the request names only the one that ActivityPub 3.2 requires. */
export function mediaTypeFor(request: Request): string {
  const qualities = qualitiesOf(request);
  return qualities.get(JSON_LD) && !qualities.get(ACTIVITY_JSON)
    ? `${JSON_LD}; profile="https://www.w3.org/ns/activitystreams"`
    : ACTIVITY_JSON;
}

/** Whether a GET asks for ActivityPub by `name`, would take it among `anything`, or wants something else. */
export function acceptance(request: Request): "name" | "anything" | undefined {
  const qualities = qualitiesOf(request);
  const best = (...types: string[]) => Math.max(...types.map((type) => qualities.get(type) || 0));
  const html = best("text/html");
  const named = best(...ACTIVITY_TYPES);
  if (named > 0 && named >= html) return "name";
  return html === 0 && best("application/json", "application/*", "*/*") > 0 ? "anything" : undefined;
}

/**
 * Whether HTTP itself holds a body to its stated length. So it is where a server's adapter gives its own kind of
 * Request, as Hono's does, which builds a stream only on demand: that costs a tenth of a delivery.
 */
const isFramed = (request: Request): boolean =>
  Object.getPrototypeOf(request) !== Request.prototype &&
  /^\d+$/.test(request.headers.get("content-length") ?? "") &&
  !request.headers.has("transfer-encoding") &&
  !request.headers.has("content-encoding");

/** Reads a posted document's bytes. */
export async function readBody(site: Site, request: Request): Promise<Buffer> {
  const type = request.headers.get("content-type") ?? "";
  if (!hasActivityBody(request) && essenceOf(type) !== "application/json") {
    throw new QuadrilleError("unsupported-media-type", `the body is ${quote(type)}; send ${ACTIVITY_JSON}`);
  }
  return readBytes(site, request);
}

/** Reads a body, and stops at the first byte past the limit. */
export async function readBytes({ limits: { maxBodyBytes } }: Site, request: Request): Promise<Buffer> {
  const tooLarge = () =>
    new QuadrilleError(
      "body-too-large",
      `the body has more than ${maxBodyBytes} bytes, which is maxBodyBytes`,
      {
        option: "maxBodyBytes",
      },
    );
  if (Number(request.headers.get("content-length")) > maxBodyBytes) throw tooLarge();
  let chunks: Uint8Array[] | undefined;
  try {
    // The stream is not cancelled: some servers would close the connection before the answer is sent.
    chunks = isFramed(request)
      ? [new Uint8Array(await request.arrayBuffer())]
      : await readCapped(request.body?.getReader(), maxBodyBytes);
  } catch (cause) {
    throw new QuadrilleError("body-unreadable", `the body cannot be read: ${reasonOf(cause)}`, { cause });
  }
  const body = chunks && Buffer.concat(chunks);
  if (!body || body.length > maxBodyBytes) throw tooLarge();
  return body;
}

export function checkValuesIn({ limits: { maxValues } }: Site, body: Uint8Array): void {
  if (!hasMoreValues(body, maxValues)) return;
  const message = `the body has more than ${maxValues} values, which is maxValues`;
  throw new QuadrilleError("body-too-large", message, { option: "maxValues" });
}

/** Reads a posted document. Whatever the engine refuses is the sender's fault. */
export async function readDocument(read: () => LdNode | Promise<LdNode>): Promise<LdNode> {
  try {
    return await read();
  } catch (cause) {
    if (!(cause instanceof QuadrilleError)) throw cause;
    throw new QuadrilleError("invalid-document", cause.message, { cause });
  }
}
