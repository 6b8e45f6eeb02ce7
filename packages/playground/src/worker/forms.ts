// The document in the forms of JSON-LD, and in the syntaxes of RDF.
import type { Engine, Json, JsonObject, LdDocument } from "@quadrille/core";
import { parseJson } from "@quadrille/core/internal";
import { flatten, frame } from "@quadrille/graph/jsonld";
import { canonize, writeRdf } from "@quadrille/rdf";
import type { Form, Jobs } from "../protocol.js";
import type { FormName, Work } from "../work.js";
import { engineFor } from "./engine.js";
import { type Source, sourceOf } from "./source.js";
import { statementsOf } from "./statements.js";
import { describeError, printJson } from "./text.js";

interface Input {
  readonly engine: Engine;
  readonly work: Work;
  readonly source: Source;
  readonly document: LdDocument;
}

type Made = Omit<Form, "missingContexts">;

/** The codes that tell that a document's own context cannot spell all that was read. */
const CONTEXT_FAULTS = ["undefined-term", "context-skipped", "invalid-context"];

/** The document's own context if that is enough, or else the one that normalizing gives it. */
function automaticContext({ engine, document }: Input): Json {
  const contextOf = (json: JsonObject | JsonObject[]) => [json].flat()[0]?.["@context"];
  const isEnough = !document.diagnostics.some(({ code }) => CONTEXT_FAULTS.includes(code));
  const own = isEnough ? contextOf(engine.write(document)) : undefined;
  return own ?? contextOf(engine.write(document, { normalize: true })) ?? {};
}

function contextFor(input: Input): Json {
  const text = input.work.context.trim();
  if (!text) return automaticContext(input);
  return /^[[{"]/.test(text) ? parseJson(text) : text;
}

const jsonFile = (name: FormName, json: unknown): Made => ({
  file: { name: `${name}.jsonld`, text: printJson(json) },
  note: "",
});

const EXTENSIONS = { nquads: "nq", turtle: "ttl", trig: "trig" };

/** Turtle has no named graphs, so TriG stands in for it where there are any. */
function rdfFile({ engine, source, document }: Input, wanted: "nquads" | "turtle"): Made {
  const { quads, note } = statementsOf(engine, source, document);
  const hasGraphs = quads.some(({ graph }) => graph.termType !== "DefaultGraph");
  const format = wanted === "turtle" && hasGraphs ? "trig" : wanted;
  return { file: { name: `statements.${EXTENSIONS[format]}`, text: writeRdf(engine, quads, format) }, note };
}

/** It is never repaired, since it must be what any other implementation hashes and signs. */
async function canonical({ engine, source: { json, options } }: Input): Promise<Made> {
  const make = async (safe: boolean, note: string): Promise<Made> => ({
    file: { name: "canonical.nq", text: await canonize(engine, json, { base: options.base, safe }) },
    note: `RDFC-1.0, of the document as it is written. ${note}`,
  });
  return make(true, "").catch((loss) => make(false, `Not all of it is covered: ${describeError(loss)}`));
}

const baseOf = ({ source }: Input) => ({ base: source.options.base });

const MAKERS: Record<FormName, { verb: string; make(input: Input): Made | Promise<Made> }> = {
  expanded: { verb: "expand", make: (input) => jsonFile("expanded", input.engine.expand(input.document)) },
  compacted: {
    verb: "compact with this context",
    make: (input) =>
      jsonFile("compacted", input.engine.compact(input.document, contextFor(input), baseOf(input))),
  },
  flattened: {
    verb: "flatten with this context",
    make: async (input) =>
      jsonFile("flattened", await flatten(input.engine, input.document, contextFor(input), baseOf(input))),
  },
  framed: {
    verb: "use this frame",
    async make(input) {
      const pattern = input.work.frame.trim() ? input.work.frame : { "@context": automaticContext(input) };
      return jsonFile("framed", await frame(input.engine, input.document, pattern, baseOf(input)));
    },
  },
  nquads: { verb: "write N-Quads", make: (input) => rdfFile(input, "nquads") },
  turtle: { verb: "write Turtle", make: (input) => rdfFile(input, "turtle") },
  canonical: { verb: "make the canonical form", make: canonical },
};

export const form: Jobs["form"] = async (work) => {
  const { engine, contexts } = engineFor(work);
  const source = sourceOf(work);
  const document = engine.readDocument(source.json, source.options);
  const { verb, make } = MAKERS[work.form];
  let made: Made;
  try {
    made = await make({ engine, work, source, document });
  } catch (error) {
    made = { note: `Cannot ${verb}. ${describeError(error)}` };
  }
  return { ...made, missingContexts: contexts.takeMissing(engine) };
};
