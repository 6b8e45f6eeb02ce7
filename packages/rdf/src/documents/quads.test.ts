import { createEngine } from "@quadrille/core";
import { expect, it, vi } from "vitest";
import { documentQuads } from "../index.js";

it("tells of the statements that a relative IRI costs", () => {
  const engine = createEngine();
  const onDiagnostic = vi.fn();
  const node = engine.read({ "@id": "x:s", "x:p": [1, { "@id": "data.csv", "x:q": 2 }] });
  expect(documentQuads(engine, node, { onDiagnostic })).toHaveLength(1);
  expect(onDiagnostic.mock.calls).toMatchObject([[{ code: "relative-iri", pointer: "/x:p/1/@id" }]]);
});
