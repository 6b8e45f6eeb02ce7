import { connectGraph } from "@quadrille/graph";
import oxigraph from "oxigraph";
import { expect, it } from "vitest";
import { answer, json, redirect, startServer } from "../support/local-server.js";
import { documents, engine } from "./query-cases.js";

const noRows = json({ head: { vars: [] }, results: { bindings: [] } }, "application/sparql-results+json");
const updatesIn = (requests) => requests.flatMap(({ body }) => new URLSearchParams(body).getAll("update"));

it("sends Basic credentials as RFC 7617 spells them", async () => {
  const { origin } = await startServer({
    "/": (request, response) =>
      (request.headers.authorization === "Basic dGVzdDoxMjPCow==" ? noRows : answer("", {}, 401))(
        request,
        response,
      ),
  });
  const graph = await connectGraph(engine, origin, { username: "test", password: "123£" });
  expect(await graph.query("SELECT * { ?s ?p ?o }")).toEqual([]);
});

it("sends documents that wait together, in batches of the size given", async () => {
  const { origin, requests } = await startServer({ "/": noRows });
  const headers = { authorization: "Bearer token" };
  const graph = await connectGraph(engine, origin, { headers });
  await Promise.all(documents.map((document) => graph.add(document)));
  expect(updatesIn(requests)).toHaveLength(1);
  expect(new Set(requests.splice(0).map((request) => request.headers.authorization))).toEqual(
    new Set(["Bearer token"]),
  );
  // Two statements, and the document's entry in the catalogue.
  await (await connectGraph(engine, origin, { batchSize: 1 })).add(documents[0]);
  expect(updatesIn(requests)).toHaveLength(3);
});

it("keeps each update within what Jetty takes for a form, and sends a stream as it comes", async () => {
  const { origin, requests } = await startServer({ "/": noRows });
  const graph = await connectGraph(engine, origin);
  let sentMeanwhile;
  async function* articles() {
    for (let n = 0; n < 2600; n++)
      yield engine.read({ type: "Article", content: n < 100 ? "苔".repeat(5000) : "moss" });
    sentMeanwhile = updatesIn(requests).length;
  }
  await graph.add(articles());
  expect(sentMeanwhile).toBeGreaterThan(50);
  expect(Math.max(...requests.map(({ body }) => body.length))).toBeLessThanOrEqual(200_000);
  expect(
    updatesIn(requests)
      .join("")
      .match(/苔{5000}/g),
  ).toHaveLength(200);
});

it("sends only well-formed language tags", async () => {
  const { origin, requests } = await startServer({ "/": noRows });
  const contentMap = { a: "", "en-x": "", "de-1": "", "zh-Hant-TW": "" };
  await (await connectGraph(engine, origin)).add(
    engine.toRdf({ "@context": "https://www.w3.org/ns/activitystreams", contentMap }),
  );
  // Oxigraph holds an update to BCP 47.
  const store = new oxigraph.Store();
  for (const update of updatesIn(requests)) store.update(update);
  expect(store.query('SELECT DISTINCT ?o { GRAPH ?g { ?s ?p ?o } FILTER (LANG(?o) != "") }')).toHaveLength(4);
});

it("ends a query with its own timeout or signal", async () => {
  const { origin, routes } = await startServer({ "/": noRows });
  const graph = await connectGraph(engine, origin);
  routes["/"] = () => {};
  await expect(graph.ask("ASK {}", { timeout: 50 })).rejects.toMatchObject({ option: "timeout" });
  await expect(graph.ask("ASK {}", { signal: AbortSignal.timeout(50) })).rejects.toMatchObject({
    name: "TimeoutError",
  });
});

it("goes on after an update that failed", async () => {
  const { origin, routes } = await startServer({
    "/": noRows,
    "/update": answer("Disk \u001b full", {}, 500),
  });
  const graph = await connectGraph(engine, origin, { updateUrl: `${origin}/update` });
  await expect(graph.add(documents[0])).rejects.toThrow("answered 500: Disk full");
  routes["/update"] = answer("", {}, 204);
  expect(await graph.add(documents[0])).toBe(documents[0].id);
});

it.each([
  ["a page", answer("<html>"), {}, { code: "endpoint-failed" }],
  ["other JSON", json({ results: { bindings: [{ x: null }] } }), {}, { code: "endpoint-failed" }],
  [
    "a redirect",
    redirect("/elsewhere"),
    {},
    { code: "endpoint-failed", message: expect.stringContaining("/elsewhere") },
  ],
  ["a dropped connection", (request) => request.socket.destroy(), {}, { code: "endpoint-unreachable" }],
  ["silence", () => {}, { timeout: 50 }, { code: "limit-exceeded", option: "timeout" }],
  ["a long answer", noRows, { maxResponseBytes: 10 }, { code: "limit-exceeded", option: "maxResponseBytes" }],
])("reports %s, without the password", async (_, handler, options, expected) => {
  const { port } = await startServer({ "/": handler });
  const error = await connectGraph(engine, `http://ann:secret@127.0.0.1:${port}/`, options).catch(
    (thrown) => thrown,
  );
  expect(error).toMatchObject(expected);
  expect(error.message).not.toContain("secret");
});
