// The splitter beside JSON.parse, on any JSON and on JSON with a fault, cut into chunks at any byte.
import fc from "fast-check";
import { expect, it } from "vitest";
import { locate } from "../json/locate.js";
import { parseJson } from "../json/parse.js";
import { spansWith } from "./pieces.js";
import { SplicedText } from "./spans.js";
import { Splitter } from "./splitter.js";

const text = fc.string({ unit: fc.constantFrom(...'a"\\[]{},: \né€😀\u2028'), maxLength: 4 });
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(null, true, 0, -12.5, 1e21),
    text,
    fc.array(tie("value"), { maxLength: 3 }),
    fc.dictionary(text, tie("value"), { maxKeys: 3, noNullPrototype: true }),
  ),
}));
const members = fc.array(value, { maxLength: 5 });
const document = fc.oneof(
  members,
  fc.record(
    { é: value, list: members, other: members, more: members, last: value },
    { requiredKeys: [], noNullPrototype: true },
  ),
);
const spelled = fc
  .tuple(document, fc.constantFrom(0, 1, "\t"), fc.constantFrom("\n", "\r\n", "\r"))
  .map(([json, indent, lineEnd]) => JSON.stringify(json, null, indent).replaceAll("\n", lineEnd));
const cutting = fc.record({
  sizes: fc.array(fc.integer({ min: 1, max: 40 }), { minLength: 1, maxLength: 6 }),
  runBytes: fc.constantFrom(0, 10, 1000),
});

function split(source, { sizes, runBytes }, maxBytes = 1e6) {
  const bytes = Buffer.from(source);
  const splitter = new Splitter({ splits: (key) => key !== "other", runBytes, maxBytes });
  const pieces = [];
  for (let at = 0, turn = 0; at < bytes.length; turn++) {
    const size = sizes[turn % sizes.length];
    pieces.push(...splitter.push(bytes.subarray(at, at + size)));
    at += size;
  }
  return [...pieces, ...splitter.finish()];
}

const membersOf = ({ span }) => JSON.parse(`[${Buffer.from(span.bytes)}]`);

/** The documents that some pieces make. It throws where they have a fault. */
function rejoin(pieces) {
  const documents = [];
  let lists = new Map();
  for (const piece of pieces) {
    if (piece.error) throw piece.error;
    if (piece.kind === "document") documents.push(new SplicedText([piece.span]).parse());
    else if (piece.kind === "run") {
      const list = lists.get(piece.key) ?? [];
      if (piece.index !== list.length) throw new Error("a run has the wrong index");
      lists.set(piece.key, [...list, ...membersOf(piece)]);
    } else {
      const root = new SplicedText(piece.envelope.spans).parse();
      documents.push(lists.get(undefined) ?? Object.assign(root, Object.fromEntries(lists)));
      lists = new Map();
    }
  }
  return documents;
}

it("gives every document whole, whatever stands between them", () => {
  const check = (texts, between, cuts) => {
    expect(rejoin(split(texts.join(between), cuts))).toEqual(texts.map((one) => JSON.parse(one)));
  };
  fc.assert(
    fc.property(
      fc.array(spelled, { maxLength: 3 }),
      fc.constantFrom("", " ", "\n", "\r\n\r\n", "\n\uFEFF"),
      cutting,
      check,
    ),
    { seed: 16, numRuns: 1000 },
  );
});

it("knows the line and column of every value", () => {
  let compared = 0;
  const check = (source, cuts) => {
    const pieces = split(source, cuts);
    const { envelope } = pieces.at(-1);
    for (const run of pieces.filter(({ kind }) => kind === "run")) {
      const part = new SplicedText(spansWith(envelope, run));
      const list = run.key === undefined ? "" : `/${run.key}`;
      const pointers = (first) => [
        ...membersOf(run).map((_, index) => `${list}/${first + index}`),
        "/last",
        "/other/0",
      ];
      const found = locate(Buffer.from(part.bytes).toString(), pointers(0)).map((position) =>
        part.originOf(position),
      );
      expect(found).toEqual(locate(source, pointers(run.index)));
      compared++;
    }
  };
  fc.assert(fc.property(spelled, cutting, check), { seed: 16, numRuns: 1000 });
  expect(compared).toBeGreaterThan(1000);
});

const attempt = (job) => {
  try {
    return job();
  } catch (error) {
    return error;
  }
};

it("refuses what JSON.parse refuses, and takes what it takes", () => {
  let refused = 0;
  const check = (source, at, removed, added, cuts) => {
    const characters = [...source];
    const changed = characters.toSpliced(at % characters.length, removed, added).join("");
    const expected = attempt(() => JSON.parse(changed));
    const found = attempt(() => rejoin(split(changed, cuts)));
    if (typeof expected !== "object" || expected === null) return;
    if (!(expected instanceof Error)) expect(found).toEqual([expected]);
    // Two documents, or none, are no fault in a stream.
    else if (!(found instanceof Error)) expect(found.length).not.toBe(1);
    else refused++;
  };
  fc.assert(
    fc.property(spelled, fc.nat(), fc.nat(2), fc.constantFrom("", ...'"\\[]{},:\n0'), cutting, check),
    { seed: 16, numRuns: 5000 },
  );
  expect(refused).toBeGreaterThan(2500);
});

it("gives what came before a text breaks off, and the place", () => {
  const check = (source, at, cuts) => {
    const characters = [...source];
    const start = characters.slice(0, 1 + (at % (characters.length - 1))).join("");
    const pieces = split(start, cuts);
    const { line, column, message } = attempt(() => parseJson(start));
    expect(attempt(() => rejoin(pieces))).toMatchObject({ code: "invalid-json", line, column, message });
    const whole = JSON.parse(source);
    for (const piece of pieces) {
      if (piece.kind === "end") expect(() => new SplicedText(piece.envelope.spans).parse()).not.toThrow();
      if (piece.kind !== "run") continue;
      const found = membersOf(piece);
      expect(found).toEqual((whole[piece.key] ?? whole).slice(piece.index, piece.index + found.length));
    }
  };
  fc.assert(fc.property(spelled, fc.nat(), cutting, check), { seed: 16, numRuns: 2000 });
});

const BYTE_BY_BYTE = { sizes: [1], runBytes: 0 };

it("joins the arrays of a repeated key, and says where the second is", () => {
  const pieces = split('{"list": [1, 2], "a": 0,\n"list": [], "list": [3], "b": [4]}', BYTE_BY_BYTE);
  expect(rejoin(pieces)).toEqual([{ list: [1, 2, 3], a: 0, b: [4] }]);
  expect([...pieces.at(-1).envelope.repeats]).toEqual([["list", { line: 2, column: 9 }]]);
});

it("bounds a member and the rest of the root, but not the list", () => {
  const list = `"list": [${Array(50).fill('"12345678"')}]`;
  expect(rejoin(split(`{${list}}`, BYTE_BY_BYTE, 12))[0].list).toHaveLength(50);
  const limit = { code: "limit-exceeded", option: "maxBytes" };
  expect(split('[1,"1234567890123"]', BYTE_BY_BYTE, 12).at(-1).error).toMatchObject({
    ...limit,
    line: 1,
    column: 4,
  });
  expect(split(`{${list}, "a": 1}`, BYTE_BY_BYTE, 12).at(-1).error).toMatchObject(limit);
});
