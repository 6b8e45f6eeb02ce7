import { type Batch, documentsIn } from "../input/batches.js";
import type { Document } from "../input/document.js";
import type { DocumentReader } from "../input/document-reader.js";
import type { Options } from "../options.js";
import type { Printer } from "./printer.js";

/** What came of a batch. It is plain data, so that it can come from a worker. */
export interface Outcome {
  readonly output: Uint8Array[];
  readonly messages: string[];
  documents: number;
  failures: number;
}

/** A command's work on one document. An error refuses that document alone. */
export type Task = (document: Document, printer: Printer) => void | Promise<void>;

/** What a command's module exports as `createTask`. Each thread calls it once. */
export type TaskFactory<Settings = never> = (
  reader: DocumentReader,
  settings: Settings,
) => Task | Promise<Task>;

export interface Job {
  readonly batch: Batch;
  readonly serial: number;
  readonly isAlone: boolean;
  readonly severities: Options["severity"];
}

const PIECE = 1 << 20;
const encoder = new TextEncoder();

export async function runBatch(task: Task, { batch, serial, isAlone, severities }: Job): Promise<Outcome> {
  const outcome: Outcome = { output: [], messages: [], documents: 0, failures: 0 };
  let text = "";
  const flush = (): void => {
    if (text) outcome.output.push(encoder.encode(text));
    text = "";
  };
  for (const document of await documentsIn(batch, severities)) {
    const printer: Printer = {
      print(more) {
        text += more;
        if (text.length > PIECE) flush();
      },
      warn: (line) => outcome.messages.push(line),
      fail: () => outcome.failures++,
      // The line, unlike the batch, does not depend on how the input was cut.
      label: `d${serial}${document.line === undefined ? "" : `l${document.line}`}`,
      isAlone,
    };
    outcome.documents++;
    try {
      await task(document, printer);
    } catch (error) {
      printer.warn(document.formatError(error));
      printer.fail();
    }
    const faults = document.takeFaults();
    for (const fault of faults) printer.warn(document.format(fault));
    if (faults.some(({ severity }) => severity === "error")) printer.fail();
  }
  flush();
  return outcome;
}
