import { createEngine } from "@quadrille/core";
import { as } from "@quadrille/vocab-as";
import { afterEach, describe, expect, it } from "vitest";
import { flatten, frame, fromRdf } from "./index.js";

const engine = createEngine({ vocabularies: [as] });
const AS = "https://www.w3.org/ns/activitystreams";
const note = { id: "https://a.example/n", type: "Note" };
const like = { "@context": AS, id: "https://a.example/l", type: "Like", object: note };

it("answers contexts offline, and fetches no other", async () => {
  expect(await flatten(engine, like, AS)).toEqual({
    "@context": AS,
    "@graph": [{ id: like.id, type: "Like", object: note.id }, note],
  });
  expect(await flatten(engine, engine.read(note), AS)).toEqual({ "@context": AS, "@graph": [note] });
  expect(await frame(engine, like, { "@context": AS, type: "Note" })).toEqual({ "@context": AS, ...note });
  await expect(frame(engine, like, { "@context": "https://a.example/context" })).rejects.toMatchObject({
    code: "loading remote context failed",
  });
});

it("prefers the option contexts to the engine's own, in the frame too", async () => {
  const contexts = () => ({ "@context": { name: "x:name" } });
  const input = { "@context": AS, name: "Moss" };
  expect(await frame(engine, input, { "@context": AS, name: {} }, { contexts })).toEqual(input);
});

it("runs under the engine's limits", async () => {
  const shallow = createEngine({ vocabularies: [as], maxDepth: 1 });
  await expect(flatten(shallow, { "x:p": {} })).rejects.toMatchObject({ option: "maxDepth" });
  await expect(frame(shallow, {}, { "x:p": {} })).rejects.toMatchObject({ option: "maxDepth" });
});

describe.each(["__proto__", "constructor", "toString"])("the id %s", (id) => {
  const document = {
    "@id": id,
    "x:p": [{ "@value": id }],
    "@graph": [{ "@id": id, "x:q": [{ "@value": 1 }] }],
  };
  afterEach(() => {
    for (const shared of [Object.prototype, Object, Object.prototype.toString])
      expect(Object.keys(shared)).toEqual([]);
  });

  it("is flattened", async () => expect(await flatten(engine, document)).toEqual([document]));

  it("is framed", async () => {
    const context = { [id]: "x:p" };
    const framed = await frame(engine, { "@id": id, "x:p": 1 }, { "@context": context });
    expect(JSON.stringify(framed)).toBe(JSON.stringify({ "@context": context, "@id": id, [id]: 1 }));
  });

  it("labels a graph", async () => {
    expect(await fromRdf(`<x:s> <x:p> <x:o> _:${id} .`)).toEqual([
      { "@id": `_:${id}`, "@graph": [{ "@id": "x:s", "x:p": [{ "@id": "x:o" }] }] },
    ]);
  });
});
