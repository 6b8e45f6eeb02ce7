// The algorithms that give a document another form must keep its statements, whatever jsonld.js does.
import { compact, expand, flatten, frame, fromRdf } from "@quadrille/core";
import fc from "fast-check";
import { expect, it } from "vitest";
import { base, document, otherContext } from "./generated.js";
import { ourOutcome } from "./peer.js";
import { SKIPPED, slow } from "./settings.js";
import { DIRECTED, fuzzValid, inDefaultGraph, quadsOf, statementsOf } from "./statements.js";

/** Every value in some JSON, with its key. */
const entriesIn = (json) =>
  typeof json === "object" && json !== null
    ? Object.entries(json).flatMap((entry) => [entry, ...entriesIn(entry[1])])
    : [];

/**
 * Whether a named graph is a value of a property that some term gives a `@graph` container with no `@id`. The W3C suite
 * demands that compaction write the graph under that term, where expansion does not read it back.
 */
function hasNamedGraphForSimpleContainer(input, context) {
  const isSimple = (container) => container.includes("@graph") && !container.includes("@id");
  const properties = entriesIn(context)
    .filter(([, definition]) => isSimple([definition?.["@container"]].flat()))
    .map(([, definition]) => definition["@id"].replace(/^ex:/, context.ex));
  const graphs = entriesIn(expand(input, { base })).filter(([key]) => properties.includes(key));
  return graphs.some(([, values]) => values.some((value) => value["@graph"] && value["@id"]));
}

it("compaction keeps every statement", slow, () =>
  fuzzValid(400, [document, otherContext, fc.boolean()], async (input, other, compactArrays) => {
    const context = other ?? [input].flat()[0]["@context"];
    if (hasNamedGraphForSimpleContainer(input, context)) return SKIPPED;
    const compacted = await ourOutcome(() => compact(input, context, { base, compactArrays }));
    // A type's context may clash with the protected terms, which shows only once a node has that type.
    if (compacted.refused === "protected term redefinition") return SKIPPED;
    expect(compacted.refused).toBeUndefined();
    expect(await ourOutcome(() => statementsOf(compacted))).toEqual(await statementsOf(input));
  }),
);

it("flattening and fromRdf keep every statement", slow, () =>
  fuzzValid(150, [document], async (input) => {
    const expected = await statementsOf(input);
    expect(await statementsOf(flatten(input, null, { base }))).toEqual(expected);
    expect(await statementsOf(fromRdf(quadsOf(input), DIRECTED))).toEqual(expected);
  }),
);

/** A list has no identity, so a node that is written out twice has its lists twice. */
function withEachListOnce(input) {
  const distinct = (values) => [...new Map(values.map((value) => [JSON.stringify(value), value])).values()];
  const flattened = JSON.stringify(flatten(input, null, { base }));
  return JSON.parse(flattened, (key, value) => (key.includes(":") ? distinct(value) : value));
}

it("a frame that matches all keeps every statement, in the merged graph or in its own", slow, () =>
  fuzzValid(
    150,
    [document, fc.constantFrom("@never", "@once", "@always"), fc.boolean()],
    async (input, embed, frameDefault) => {
      const quads = frameDefault ? quadsOf(input) : inDefaultGraph(quadsOf(input));
      expect(await statementsOf(withEachListOnce(frame(input, {}, { base, embed, frameDefault })))).toEqual(
        await statementsOf(withEachListOnce(fromRdf(quads, DIRECTED))),
      );
    },
  ),
);
