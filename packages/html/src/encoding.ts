// Which encoding a page's bytes are in (HTML, section 13.2.3.2).
import { findTags, type Tag } from "./tags.js";

/** The standard looks at 1,024 bytes, but browsers obey a later declaration too. */
const HEAD_BYTES = 65_536;

const charsetIn = (contentType: string | undefined): string | undefined =>
  /charset\s*=\s*["']?([\w.:-]+)/i.exec(contentType ?? "")?.[1];

function encodingNamed(label: string | undefined): string | undefined {
  try {
    return label === undefined ? undefined : new TextDecoder(label).encoding;
  } catch {
    // A label that names no encoding counts as none.
    return undefined;
  }
}

function encodingOfMark([first, second, third]: Uint8Array): string | undefined {
  if (first === 0xef && second === 0xbb && third === 0xbf) return "utf-8";
  if (first === 0xff && second === 0xfe) return "utf-16le";
  return first === 0xfe && second === 0xff ? "utf-16be" : undefined;
}

const declaredBy = ({ attributes }: Tag): string | undefined =>
  encodingNamed(
    attributes.get("charset") ??
      (attributes.get("http-equiv")?.toLowerCase() === "content-type"
        ? charsetIn(attributes.get("content"))
        : undefined),
  );

function declaredIn(bytes: Uint8Array): string | undefined {
  const head = new TextDecoder("windows-1252").decode(bytes.subarray(0, HEAD_BYTES));
  const metas = /charset/i.test(head)
    ? findTags(
        head,
        (name) => name === "meta",
        (tag) => declaredBy(tag) !== undefined,
      )
    : [];
  const declared =
    metas.map(declaredBy).find(Boolean) ??
    encodingNamed(/^<\?xml[^>]{1,100}encoding=["']([\w.:-]+)/.exec(head)?.[1]);
  // A declaration that could be read byte by byte is not in UTF-16, whatever it says.
  return declared?.startsWith("utf-16") ? "utf-8" : declared;
}

function decode(bytes: Uint8Array, encoding: string): string {
  const decoder = new TextDecoder(encoding);
  if (encoding === "utf-8") return decoder.decode(bytes);
  // Unless it streams, Node 20 reads windows-1252 as Latin-1, which has no euro sign.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/** A page's text. With no declaration it is UTF-8 if it can be, and else windows-1252. */
export function textOfPage(page: string | Uint8Array, contentType?: string): string {
  if (typeof page === "string") return page.charCodeAt(0) === 0xfeff ? page.slice(1) : page;
  const encoding = encodingOfMark(page) ?? encodingNamed(charsetIn(contentType)) ?? declaredIn(page);
  if (encoding) return decode(page, encoding);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(page);
  } catch {
    return decode(page, "windows-1252");
  }
}
