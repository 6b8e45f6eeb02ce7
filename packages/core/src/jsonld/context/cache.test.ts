import { expect, it } from "vitest";
import { createEngine, expand } from "../../index.js";

const [P, Q] = ["https://e.example/p", "https://e.example/q"];
const keyOf = (document, options) => Object.keys(expand({ k: 1, ...document }, options)[0])[0];

it("sees a change to an inline context, in a scoped one too", () => {
  const context = { k: P, T: { "@id": P, "@context": { k: P } } };
  const typed = () => Object.keys(expand({ "@context": context, "@type": "T", k: 1 })[0])[1];
  expect([keyOf({ "@context": context }), typed()]).toEqual([P, P]);
  context.T["@context"].k = Q;
  expect(typed()).toBe(Q);
  context.k = Q;
  expect(keyOf({ "@context": context })).toBe(Q);
});

it("asks again for a remote context, however deep it is named", () => {
  const over = (iri) => (url) =>
    url.endsWith("outer") ? { "@context": ["inner"] } : iri && { "@context": { k: iri } };
  const document = { "@context": "https://c.example/outer" };
  expect([P, Q, P].map((iri) => keyOf(document, { contexts: over(iri) }))).toEqual([P, Q, P]);
  expect(() => keyOf(document, { contexts: over(undefined) })).toThrow(
    expect.objectContaining({ code: "loading remote context failed" }),
  );
});

it("keeps bases and processing modes apart", () => {
  const document = { "@context": { "@version": 1.1, "@vocab": "#" } };
  expect([P, Q].map((base) => keyOf(document, { base }))).toEqual([`${P}#k`, `${Q}#k`]);
  expect(() => keyOf(document, { processingMode: "json-ld-1.0" })).toThrow(
    expect.objectContaining({ code: "processing mode conflict" }),
  );
});

it("keeps the repairs of reading out of the exact algorithms", () => {
  const engine = createEngine();
  const document = { "@context": { k: 5 } };
  expect(engine.read(document).diagnostics).toHaveLength(1);
  expect(() => engine.expand(document)).toThrow(
    expect.objectContaining({ code: "invalid term definition", pointer: "/@context/k" }),
  );
  expect(engine.read(document).diagnostics).toHaveLength(1);
});

it("counts a context against maxDefinitions alike when it is new, seen once and cached", () => {
  const context = { T: { "@id": Q, "@context": { a: P, b: P, c: P } } };
  const document = [1, 2, 3].map((a) => ({ "@context": context, "@type": "T", a }));
  const outcomes = Array.from({ length: 40 }, (_, index) => {
    const engine = createEngine({ maxDefinitions: index + 1 });
    engine.expand({ "@context": { k: P } });
    const attempt = () => {
      try {
        return engine.expand(document).length;
      } catch (error) {
        return error.option;
      }
    };
    return [...new Set([attempt(), attempt(), attempt()])].join();
  });
  expect([...new Set(outcomes)]).toEqual(["maxDefinitions", "3"]);
});

it("reads on, and edits old nodes, after it has been emptied", () => {
  const engine = createEngine();
  const read = (n) => engine.read({ "@context": { [`k${n}`]: `${P}/${"x".repeat(1500)}${n}`, k: P }, k: n });
  const first = read(0);
  for (let n = 1; n < 8000; n++) expect([read(n).get(P), read(n).get(P)]).toEqual([n, n]);
  expect(engine.write(first.with(P, "x")).k).toBe("x");
});
