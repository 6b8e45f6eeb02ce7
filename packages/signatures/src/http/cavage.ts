// draft-cavage-http-signatures-12.

import { quote } from "@quadrille/core/internal";
import { fromBase64 } from "../bytes.js";
import { malformed, unsupported } from "../errors.js";
import { type AlgorithmName, signInBackground, signingAlgorithm } from "../keys/algorithms.js";
import type { SigningKey } from "../keys/source.js";
import { baseBytes, checkComponents, fieldValue, type Message, type ParsedSignature } from "./message.js";

const ALGORITHMS = new Map<string, AlgorithmName | undefined>([
  ["hs2019", undefined],
  ["rsa-sha256", "rsa-v1_5-sha256"],
  ["rsa-sha512", "rsa-v1_5-sha512"],
  ["hmac-sha256", "hmac-sha256"],
  ["ed25519", "ed25519"],
  ["ed25519-sha512", "ed25519"],
]);

const NAME = /[ \t,]*([A-Za-z][\w-]*)[ \t]*=[ \t]*/y;
const BARE_VALUE = /[^ \t,"]*/y;
const SEPARATOR = /[ \t]*(?:,[ \t,]*|$)/y;
const SECONDS = /^\d{1,12}(?:\.\d{1,9})?$/;

type Parameters = ReadonlyMap<string, string>;

/** Section 4.1, with the names in lower case. */
function parseParameters(header: string): Parameters {
  const parameters = new Map<string, string>();
  let at = 0;
  const broken = () => malformed(`Signature is not a list of name="value" at character ${at + 1}.`);
  const take = (pattern: RegExp) => {
    pattern.lastIndex = at;
    const match = pattern.exec(header);
    if (!match) throw broken();
    at = pattern.lastIndex;
    return match[1] ?? match[0];
  };
  // The draft has no escapes: a value ends at the next quotation mark.
  const takeQuoted = () => {
    const end = header.indexOf('"', at + 1);
    if (end < 0) throw broken();
    const value = header.slice(at + 1, end);
    at = end + 1;
    return value;
  };
  while (at < header.length) {
    const name = take(NAME).toLowerCase();
    if (parameters.has(name)) throw malformed(`Signature gives ${quote(name)} twice; give it once.`);
    parameters.set(name, header[at] === '"' ? takeQuoted() : take(BARE_VALUE));
    take(SEPARATOR);
  }
  return parameters;
}

function required(parameters: Parameters, name: string): string {
  const value = parameters.get(name.toLowerCase());
  if (!value) throw malformed(`Signature lacks its ${name} parameter.`);
  return value;
}

/** Section 2.3. */
function signingString(message: Message, names: readonly string[], parameters: Parameters, query: boolean) {
  const { request } = message;
  const componentValue = (name: string) => {
    if (name === "(request-target)" && request) {
      return `${request.method.toLowerCase()} ${request.url.pathname}${query ? request.url.search : ""}`;
    }
    const isTime = name === "(created)" || name === "(expires)";
    return isTime ? required(parameters, name.slice(1, -1)) : fieldValue(message, name);
  };
  return names.map((name) => `${name}: ${componentValue(name)}`).join("\n");
}

export function parseCavage(message: Message, header: string): ParsedSignature {
  const parameters = parseParameters(header);
  const keyId = required(parameters, "keyId");
  const bytes = fromBase64(required(parameters, "signature"));
  if (!bytes) throw malformed("The signature parameter of Signature is not base64.");
  const algorithm = parameters.get("algorithm")?.toLowerCase() ?? "hs2019";
  if (!ALGORITHMS.has(algorithm)) {
    throw unsupported(`The algorithm ${quote(algorithm)} is not supported; use rsa-sha256 or hs2019.`);
  }
  // The draft's text makes `(created)` the default, and its examples `date`.
  const listed = parameters.get("headers") ?? (parameters.has("created") ? "(created)" : "date");
  const components = listed.toLowerCase().split(" ").filter(Boolean);
  if (components.length === 0) throw malformed("The headers parameter of Signature is empty.");
  checkComponents(components);

  const signedTime = (name: string) => {
    if (!components.includes(`(${name})`)) return undefined;
    if (algorithm.startsWith("rsa") || algorithm.startsWith("hmac")) {
      throw malformed(`(${name}) cannot be signed under ${algorithm}; use hs2019.`);
    }
    const seconds = required(parameters, name);
    if (!SECONDS.test(seconds)) throw malformed(`The ${name} parameter of Signature is not a Unix time.`);
    return Number(seconds) * 1000;
  };
  // Mastodon and GoToSocial sign the query; Misskey and Fedify leave it out.
  const queryForms = message.request?.url.search ? [true, false] : [true];
  return {
    scheme: "cavage",
    keyId,
    algorithm: ALGORITHMS.get(algorithm),
    bytes,
    components,
    created: signedTime("created"),
    expires: signedTime("expires"),
    bases: queryForms.map((query) => signingString(message, components, parameters, query)),
  };
}

/** Adds `Signature` to a request that has its `Date`, and its `Digest` if it has a body. */
export async function signCavage(message: Message, key: SigningKey, query: boolean): Promise<void> {
  const algorithm = signingAlgorithm(key.privateKey);
  const names = ["(request-target)", "host", "date", ...(message.headers.has("digest") ? ["digest"] : [])];
  const base = signingString(message, names, new Map(), query);
  const signature = (await signInBackground(algorithm, baseBytes(base), key.privateKey)).toString("base64");
  const name = algorithm === "rsa-v1_5-sha256" ? "rsa-sha256" : "hs2019";
  message.headers.set(
    "signature",
    `keyId="${key.id}",algorithm="${name}",headers="${names.join(" ")}",signature="${signature}"`,
  );
}
