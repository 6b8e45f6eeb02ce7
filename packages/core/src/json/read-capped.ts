/** What a web stream's `getReader` gives. Not every browser can iterate over the stream itself. */
interface ChunkReader {
  read(): Promise<{ readonly value?: Uint8Array }>;
}

async function* chunksOf(reader: ChunkReader): AsyncIterable<Uint8Array> {
  for (let next = await reader.read(); next.value; next = await reader.read()) yield next.value;
}

/**
 * Reads a body to its end, or gives `undefined` at the first chunk past `maxBytes`. Stopping early closes a Node
 * stream. A web stream's reader is left open, for the caller to cancel or not.
 */
export async function readCapped(
  body: AsyncIterable<Uint8Array> | ChunkReader | undefined,
  maxBytes: number,
): Promise<Uint8Array[] | undefined> {
  const chunks: Uint8Array[] = [];
  if (!body) return chunks;
  let size = 0;
  for await (const chunk of Symbol.asyncIterator in body ? body : chunksOf(body)) {
    size += chunk.byteLength;
    if (size > maxBytes) return undefined;
    chunks.push(chunk);
  }
  return chunks;
}
