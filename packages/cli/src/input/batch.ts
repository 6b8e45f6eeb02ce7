// What a thread is given to work on. It is plain data, so that it can go to a worker.
import type { Envelope, Run, Span } from "@quadrille/core/internal";
import type { Options } from "../options.js";
import { Document } from "./document.js";
import { eachLine, type Lines } from "./lines.js";

export type Batch = { readonly file: string } & (
  | { readonly kind: "text" | "page"; readonly bytes: Uint8Array }
  | ({ readonly kind: "lines" } & Lines)
  | { readonly kind: "documents"; readonly spans: readonly Span[]; readonly isOnly: boolean }
);

/** A large document with some of its members. */
export interface Part {
  readonly kind: "part";
  readonly file: string;
  /** Where the document starts, if its file has others. */
  readonly start: { readonly line: number; readonly column: number } | undefined;
  readonly envelope: Envelope;
  /** A part with no run has the root alone. */
  readonly run: Run | undefined;
  /** Whether what there is to say of the root is said with this part. One part of each document has it. */
  readonly hasRoot: boolean;
}

export const sizeOf = (batch: Batch | Part): number => {
  if (batch.kind === "part") return batch.run?.span.bytes.length ?? 0;
  return batch.kind === "documents"
    ? batch.spans.reduce((size, { bytes }) => size + bytes.length, 0)
    : batch.bytes.length;
};

/** Whether a batch has all that its file does, as one document. */
export const isWholeFile = (batch: Batch | Part): boolean =>
  batch.kind === "part" ? !batch.start : batch.kind === "documents" ? batch.isOnly : batch.kind !== "lines";

export async function documentsIn(
  batch: Batch,
  severities: Options["severity"],
): Promise<Iterable<Document>> {
  const { file } = batch;
  if (batch.kind === "documents")
    return batch.spans.map(
      (span) => new Document(file, span.bytes, batch.isOnly ? undefined : span.line, span),
    );
  if (batch.kind === "lines")
    return [...eachLine(batch)].map(({ bytes, line }) => new Document(file, bytes, line));
  if (batch.kind === "text") return [new Document(file, batch.bytes, undefined)];
  const { PageDocument } = await import("./page.js");
  return [new PageDocument(file, batch.bytes, severities)];
}
