// HTTP Basic (RFC 7617) and Digest (RFC 7616), which is all that Virtuoso takes.
import { md5 } from "@noble/hashes/legacy.js";
import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex, randomBytes, utf8ToBytes } from "@noble/hashes/utils.js";

const HASHES = new Map<string, (bytes: Uint8Array) => Uint8Array>([
  ["MD5", md5],
  ["SHA-256", sha256],
]);

const quoted = (text: string): string => `"${text.replace(/["\\]/g, "\\$&")}"`;
/** Text as a header holds it: one character for each byte of its UTF-8. */
const asBytes = (text: string): string =>
  Array.from(utf8ToBytes(text), (byte) => String.fromCharCode(byte)).join("");

/** The parameters of the first Digest challenge in a `WWW-Authenticate` header. */
function digestChallenge(header: string): Map<string, string> {
  const parameters = new Map<string, string>();
  const [, text = ""] = header.slice(0, 4096).split(/(?:^|,) ?Digest /i);
  for (const [, name = "", inQuotes, bare = ""] of text.matchAll(
    /\b(\w+)=(?:"((?:[^"\\]|\\.)*)"|([^\s,]*))/g,
  )) {
    if (!parameters.has(name.toLowerCase()))
      parameters.set(name.toLowerCase(), inQuotes?.replace(/\\(.)/g, "$1") ?? bare);
  }
  return parameters;
}

/**
 * The credentials for one URL. Its first request goes without credentials, to learn whether it wants Digest: a password
 * should not go to such a server in the clear, and Virtuoso would then give no challenge.
 */
export class Credentials {
  readonly #username: string;
  readonly #password: string;
  #header: ((uri: string) => string) | undefined;

  constructor(username: string, password: string) {
    this.#username = username;
    this.#password = password;
  }

  /** The `Authorization` header of a POST. */
  header({ pathname, search }: URL): string | undefined {
    return this.#header?.(pathname + search);
  }

  /** Learns from an answer, and tells whether the request should be made again. */
  learnFrom({ status, headers }: Response, hadHeader: boolean): boolean {
    const isChallenge = status === 401 && this.#accept(headers.get("www-authenticate"));
    this.#header ??= () => `Basic ${btoa(asBytes(`${this.#username}:${this.#password}`))}`;
    return isChallenge || (!hadHeader && (status === 401 || status === 403));
  }

  /** Takes up a Digest challenge, if there is one that we can answer. */
  #accept(header: string | null): boolean {
    const {
      realm = "",
      nonce,
      opaque,
      qop,
      algorithm = "MD5",
    } = Object.fromEntries(digestChallenge(header ?? ""));
    const hash = HASHES.get(algorithm.toUpperCase());
    if (!nonce || !hash) return false;
    const digest = (...parts: string[]): string => bytesToHex(hash(utf8ToBytes(parts.join(":"))));
    const secret = digest(this.#username, realm, this.#password);
    let count = 0;
    this.#header = (uri) => {
      const [nc, cnonce] = [(++count).toString(16).padStart(8, "0"), bytesToHex(randomBytes(12))];
      const response = digest(secret, nonce, ...(qop ? [nc, cnonce, "auth"] : []), digest("POST", uri));
      const fields = {
        username: asBytes(this.#username),
        realm,
        nonce,
        uri,
        response,
        ...(opaque && { opaque }),
      };
      const parts = Object.entries(fields).map(([name, value]) => `${name}=${quoted(value)}`);
      return `Digest ${parts.join(", ")}, algorithm=${algorithm}${qop ? `, qop=auth, nc=${nc}, cnonce="${cnonce}"` : ""}`;
    };
    return true;
  }
}
