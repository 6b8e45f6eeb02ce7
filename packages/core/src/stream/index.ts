export type { Chunks } from "./chunks.js";
export { readStream, type StreamOptions } from "./read-stream.js";
