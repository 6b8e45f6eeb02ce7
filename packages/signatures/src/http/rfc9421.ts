// RFC 9421, HTTP Message Signatures.

import { quote } from "@quadrille/core/internal";
import {
  type InnerList,
  type Item,
  isInnerList,
  type Parameters,
  serializeInnerList,
  serializeItem,
} from "structured-headers";
import { malformed, unsupported } from "../errors.js";
import { isAlgorithm, signInBackground, signingAlgorithm } from "../keys/algorithms.js";
import type { SigningKey } from "../keys/source.js";
import { baseBytes, checkComponents, fieldValue, type Message, type ParsedSignature } from "./message.js";
import { parseField } from "./structured.js";

/** How long a signature lasts where a challenge asks for `expires`. */
const LIFETIME_SECONDS = 3600;

/** The encoding of section 2.2.8: a form's, but with `%20` for a space. */
const formEncode = (text: string) =>
  new URLSearchParams({ "": text }).toString().slice(1).replaceAll("+", "%20");

function queryParameter(url: URL, name: unknown): string {
  const [decoded] = typeof name === "string" ? new URLSearchParams(`${name}=`).keys() : [];
  const [value, another] = decoded === undefined ? [] : url.searchParams.getAll(decoded);
  if (value !== undefined && another === undefined) return formEncode(value);
  throw malformed("@query-param must name a parameter that the query has exactly once.");
}

/** Section 2.2. */
function derivedValue(
  { request, status }: Message,
  name: string,
  parameters: Parameters,
): string | undefined {
  if (!request) return name === "@status" ? String(status) : undefined;
  const { method, url } = request;
  switch (name) {
    case "@method":
      return method;
    case "@target-uri":
      return url.origin + url.pathname + url.search;
    case "@authority":
      return url.host;
    case "@scheme":
      return url.protocol.slice(0, -1);
    case "@request-target":
      return url.pathname + url.search;
    case "@path":
      return url.pathname;
    case "@query":
      return url.search || "?";
    case "@query-param":
      return queryParameter(url, parameters.get("name"));
    default:
      return undefined;
  }
}

function componentName([name, parameters]: Item): string {
  if (typeof name !== "string") throw malformed("Each component in Signature-Input must be a quoted string.");
  for (const parameter of parameters.keys()) {
    if (name === "@query-param" && parameter === "name") continue;
    throw unsupported(`The parameter ${quote(parameter)} of ${quote(name)} is not supported; leave it out.`);
  }
  return name;
}

/** Section 2.5. */
function signatureBase(message: Message, input: InnerList): string {
  const identifiers = input[0].map((component) => serializeItem(component));
  checkComponents(identifiers);
  const lines = input[0].map((component, index) => {
    const name = componentName(component);
    const value = name.startsWith("@")
      ? derivedValue(message, name, component[1])
      : fieldValue(message, name);
    if (value === undefined)
      throw unsupported(`${quote(name)} is no component of this message; leave it out.`);
    return `${identifiers[index]}: ${value}\n`;
  });
  return `${lines.join("")}"@signature-params": ${serializeInnerList(input)}`;
}

function timeOf(parameters: Parameters, name: string): number | undefined {
  const seconds = parameters.get(name);
  if (seconds === undefined) return undefined;
  if (typeof seconds === "number" && Number.isInteger(seconds)) return seconds * 1000;
  throw malformed(`The ${name} parameter of Signature-Input is not a Unix time.`);
}

function parseSignature(message: Message, input: Item | InnerList, bytes: unknown): ParsedSignature {
  if (!isInnerList(input)) throw malformed("Signature-Input must list its components in parentheses.");
  if (!(bytes instanceof ArrayBuffer)) {
    throw malformed("Signature must hold label=:<base64>: for each label of Signature-Input.");
  }
  const [components, parameters] = input;
  const keyId = parameters.get("keyid");
  if (typeof keyId !== "string") throw malformed("Signature-Input lacks a quoted keyid parameter.");
  const algorithm = parameters.get("alg");
  if (algorithm !== undefined && (typeof algorithm !== "string" || !isAlgorithm(algorithm))) {
    throw unsupported(
      `The alg ${quote(String(algorithm))} is not supported; use "rsa-v1_5-sha256" or "ed25519".`,
    );
  }
  return {
    scheme: "rfc9421",
    keyId,
    algorithm,
    bytes: new Uint8Array(bytes),
    components: components.map(componentName),
    created: timeOf(parameters, "created"),
    expires: timeOf(parameters, "expires"),
    bases: [signatureBase(message, input)],
  };
}

/** A parser for each signature, so that one which is broken does not spoil the others. */
export function parseRfc9421(message: Message, inputs: string): (() => ParsedSignature)[] {
  const signatures = parseField("Signature", message.headers.get("signature") ?? "");
  return Array.from(
    parseField("Signature-Input", inputs),
    ([label, input]) =>
      () =>
        parseSignature(message, input, signatures.get(label)?.[0]),
  );
}

/** Section 5.2: the first signature asked for in `Accept-Signature` that this key can make. */
function requested(challenge: string, keyId: string, algorithm: string): [string, InnerList] {
  for (const [label, input] of parseField("Accept-Signature", challenge)) {
    const allows = (name: string, value: string) => (input[1].get(name) ?? value) === value;
    if (isInnerList(input) && allows("keyid", keyId) && allows("alg", algorithm)) return [label, input];
  }
  throw unsupported("Accept-Signature asks for another key or algorithm.");
}

/** Adds `Signature-Input` and `Signature`. A challenge can add to what is covered, and never takes from it. */
export async function signRfc9421(
  message: Message,
  key: SigningKey,
  now: number,
  challenge?: string,
): Promise<void> {
  const algorithm = signingAlgorithm(key.privateKey);
  const [label, [asked, askedParameters]]: [string, InnerList] =
    challenge === undefined ? ["sig1", [[], new Map()]] : requested(challenge, key.id, algorithm);

  const names = ["@method", "@target-uri", "@authority"];
  if (message.headers.has("content-digest")) names.push("content-digest");
  const unasked = names.filter((name) => !asked.some(([other]) => other === name));
  const created = Math.floor(now / 1000);
  const parameters: Parameters = new Map();
  parameters.set("created", created).set("keyid", key.id).set("alg", algorithm);
  if (askedParameters.has("expires")) parameters.set("expires", created + LIFETIME_SECONDS);
  for (const name of ["nonce", "tag"]) {
    const value = askedParameters.get(name);
    if (typeof value === "string") parameters.set(name, value);
  }

  const input: InnerList = [[...asked, ...unasked.map((name): Item => [name, new Map()])], parameters];
  const base = baseBytes(signatureBase(message, input));
  const signature = await signInBackground(algorithm, base, key.privateKey);
  message.headers.set("signature-input", `${label}=${serializeInnerList(input)}`);
  message.headers.set("signature", `${label}=:${signature.toString("base64")}:`);
}
