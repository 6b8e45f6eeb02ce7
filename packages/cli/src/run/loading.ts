// Adds what the threads have made of the inputs to a graph, in order.
import { once } from "node:events";
import { PassThrough } from "node:stream";
import { type PackedQuads, unpackQuads } from "@quadrille/core/internal";
import type { Graph, ServerGraph } from "@quadrille/graph";
import type { Quad } from "@rdfjs/types";
import type { DocumentReader } from "../input/document-reader.js";
import { PartJoiner, type PartNote } from "../input/statements.js";
import type { Assembly } from "./assembly.js";

/** The statements of a document, or of a part of one. */
export interface Statements {
  readonly name: string;
  readonly quads: PackedQuads;
}

/** So many additions may wait for a server, which takes them in batches. */
const MAX_WAITING = 200;

export class GraphLoader {
  private readonly waiting: Promise<unknown>[] = [];

  /** `keep` leaves out the statements that the query cannot see. */
  constructor(
    private readonly graph: Graph | ServerGraph,
    private readonly reader: DocumentReader,
    private readonly keep: (quads: Quad[]) => Quad[],
  ) {}

  async take({ name, quads }: Statements): Promise<void> {
    const added = this.graph.add(unpackQuads(quads), { name });
    if (typeof added === "string") return;
    // A failure surfaces where the additions are awaited.
    added.catch(() => {});
    if (this.waiting.push(added) >= MAX_WAITING) await this.settle();
  }

  async settle(): Promise<void> {
    await Promise.all(this.waiting.splice(0));
  }

  /** The parts of a large document go to the graph as one stream. */
  assemble(): Assembly<Statements & PartNote> {
    const joiner = new PartJoiner(this.reader);
    const batches = new PassThrough({ objectMode: true, highWaterMark: 1 }).on("error", () => {});
    async function* quads(): AsyncGenerator<Quad> {
      for await (const batch of batches) yield* batch;
    }
    let added: Promise<string> | undefined;
    return {
      add: async (note, part) => {
        if (!added) {
          added = this.graph.add(quads(), { name: note.name });
          added.catch((error) => batches.destroy(error));
        }
        if (batches.destroyed) await added;
        if (!batches.write([...this.keep(joiner.add(note, part)), ...unpackQuads(note.quads)]))
          await once(batches, "drain").catch(() => added);
      },
      end: async (ending) => {
        batches.end(this.keep(joiner.end(ending)));
        await added;
      },
    };
  }
}
