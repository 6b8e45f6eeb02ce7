import { createGraph } from "@quadrille/graph";
import { describe, expect, it } from "vitest";
import { run } from "../support/run.js";
import { itIsAGraph } from "./graph-contract.js";
import { documents, engine } from "./query-cases.js";

function filled(options) {
  const graph = createGraph(engine, options);
  for (const document of documents) graph.add(document);
  return graph;
}

describe.each([
  ["in this thread", {}],
  ["under a timeout", { timeout: 50_000 }],
])("a graph in process, %s", (_, options) => {
  const graph = filled(options);
  itIsAGraph(() => graph);
});

describe("a query that would not end", () => {
  const endless = `SELECT (COUNT(*) AS ?n) { ${[..."abcdefghij"].map((name) => `?${name}s ?${name}p ?${name}o .`).join(" ")} }`;
  const notes = "SELECT ?x { ?x a as:Note }";

  it("ends at its timeout, and the graph answers the queries beside and after it", async () => {
    const graph = filled();
    const [ended, beside] = [graph.query(endless, { timeout: 100 }), graph.query(notes, { timeout: 50_000 })];
    await expect(ended).rejects.toMatchObject({ code: "limit-exceeded", option: "timeout" });
    expect(await beside).toHaveLength(3);
    graph.add(engine.read({ type: "Note" }));
    expect(
      [await graph.query(notes), await graph.query(notes, { timeout: 50_000 })].map(({ length }) => length),
    ).toEqual([4, 4]);
  });

  it("ends with its signal, whether it runs or waits", async () => {
    const graph = filled();
    const [running, waiting] = [new AbortController(), new AbortController()];
    await graph.query(notes, { signal: running.signal });
    const queries = [running, waiting].map(({ signal }) =>
      graph.query(endless, { signal }).catch((reason) => reason),
    );
    setTimeout(() => waiting.abort("second"), 100);
    expect(await queries[1]).toBe("second");
    running.abort("first");
    expect(await queries[0]).toBe("first");
    await expect(graph.query(notes, { signal: running.signal })).rejects.toBe("first");
    expect(await graph.query(notes, { signal: new AbortController().signal })).toHaveLength(3);
  });

  it("leaves no thread that keeps the program alive", async () => {
    const program = `import { createEngine } from "@quadrille/core"; import { createGraph } from "@quadrille/graph";
      console.log(await createGraph(createEngine(), { timeout: 50000 }).ask("ASK {}"));`;
    expect(await run(process.execPath, ["--input-type=module", "-e", program])).toMatchObject({
      status: 0,
      stdout: "true\n",
    });
  });
});
