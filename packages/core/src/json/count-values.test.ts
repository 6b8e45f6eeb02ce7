import fc from "fast-check";
import { expect, it } from "vitest";
import { countValues, isLarge } from "./count-values.js";

const valuesIn = (json) =>
  typeof json === "object" && json !== null
    ? Object.values(json).reduce((sum, member) => sum + valuesIn(member), 1)
    : 1;

it("counts what JSON.parse would build, in any layout and encoding", () => {
  // In UTF-16, the bytes of the last two are those of a quote and a backslash.
  const string = fc.string({ unit: fc.constantFrom(...'"\\,:[]{} a\n\u2022\u5c22') });
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 4 },
      string,
      fc.constantFrom(null, true, -1.5),
      fc.array(tie("value"), { maxLength: 4 }),
      fc.dictionary(string, tie("value"), { maxKeys: 4 }),
    ),
  }));
  const property = fc.property(value, fc.nat(2), (json, indent) => {
    const text = JSON.stringify([json], null, indent);
    const forms = [text, Buffer.from(text), Buffer.from(text, "utf16le")];
    expect(forms.map(countValues)).toEqual(Array(3).fill(valuesIn([json])));
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

it.each([
  [false, '{"@context":{"a":"a:a"},"proof":{"@context":{}}}'],
  [false, "{"],
  [true, '\uFEFF{"tag":{"@context":[{"T":{"\\u0040context":{}}}]}}'],
  [true, JSON.stringify(Array(1000).fill(1))],
  [true, JSON.stringify("x".repeat(40_000))],
])("isLarge is %s (%#)", (expected, text) => {
  expect(isLarge(text)).toBe(expected);
});
