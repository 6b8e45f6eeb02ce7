// The user's work as a URL's fragment, which a browser sends to no server: JSON, deflated, in base64url.
import { MAX_UNPACKED } from "../limits.js";
import { type Work, workFrom } from "../work.js";

const START = "#v1=";

async function bytesOf(stream: ReadableStream<Uint8Array<ArrayBuffer>>): Promise<Blob> {
  const reader = stream.getReader();
  const chunks = [];
  let size = 0;
  for (let read = await reader.read(); !read.done; read = await reader.read()) {
    size += read.value.length;
    // A short link can unpack to a thousand times its size.
    if (size > MAX_UNPACKED) throw new Error("it holds too much");
    chunks.push(read.value);
  }
  return new Blob(chunks);
}

export async function fragmentOf(work: Work): Promise<string> {
  const packed = new Blob([JSON.stringify(work)]).stream().pipeThrough(new CompressionStream("deflate"));
  const bytes = new Uint8Array(await new Response(packed).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return START + base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** There is none in a fragment of another kind. It throws for a link that is damaged. */
export async function workIn(fragment: string): Promise<Work | undefined> {
  if (!fragment.startsWith(START)) return undefined;
  try {
    const binary = atob(fragment.slice(START.length).replaceAll("-", "+").replaceAll("_", "/"));
    const packed = new Blob([Uint8Array.from(binary, (character) => character.charCodeAt(0))]);
    const json = await bytesOf(packed.stream().pipeThrough(new DecompressionStream("deflate")));
    return workFrom(JSON.parse(await json.text()));
  } catch (cause) {
    throw new Error("This link cannot be read: it is cut short, damaged or too large.", { cause });
  }
}
