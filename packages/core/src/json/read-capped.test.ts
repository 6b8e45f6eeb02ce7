import { Readable } from "node:stream";
import { expect, it, vi } from "vitest";
import { readCapped } from "./read-capped.js";

const chunks = [Uint8Array.of(1, 2), Uint8Array.of(), Uint8Array.of(3)];

it.each([
  ["a Node stream", () => Readable.from(chunks)],
  ["a web stream", () => ReadableStream.from(chunks).getReader()],
])("reads %s of exactly the limit, and refuses one more byte", async (_, open) => {
  expect(await readCapped(open(), 3)).toEqual(chunks);
  expect(await readCapped(open(), 2)).toBeUndefined();
});

it("stops in an endless body, closing a Node stream and leaving a web stream open", async () => {
  const node = new Readable({ read: () => node.push(chunks[0]) });
  const cancel = vi.fn();
  const web = new ReadableStream({ pull: (controller) => controller.enqueue(chunks[0]), cancel });
  expect(await readCapped(node, 100)).toBeUndefined();
  expect(await readCapped(web.getReader(), 100)).toBeUndefined();
  expect(node.destroyed).toBe(true);
  expect(cancel).not.toHaveBeenCalled();
});
