import type { EventEmitter } from "node:events";
import type { Duplex, Readable } from "node:stream";

/** Feeds a stream from an RDF/JS source, which may be no more than an emitter of `data`, `end` and `error`. */
export function feed<Target extends Duplex>(source: EventEmitter, target: Target): Target {
  source.on("error", (error) => target.destroy(error));
  const pausable = source as Partial<Readable>;
  source.on("data", (chunk) => target.write(chunk) || pausable.pause?.());
  source.on("end", () => target.end());
  target.on("drain", () => pausable.resume?.());
  // Nothing else would close the file behind a source whose reader has left.
  target.on("close", () => pausable.destroy?.());
  return target;
}
