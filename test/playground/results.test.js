import jsonld from "jsonld";
import { Parser } from "n3";
import { isomorphic } from "rdf-isomorphic";
import { describe, expect, it } from "vitest";
import {
  ask,
  click,
  clipboard,
  copy,
  describePlayground,
  eventually,
  FORM,
  formOf,
  page,
  paste,
  rowsOf,
  save,
  textOf,
} from "./page.js";
import { AS, CREATE, collectionOf, NOTE, XSD } from "./samples.js";

const context = { "@vocab": "https://lab.example/ns#" };
const LIBRARY = {
  "@context": context,
  "@graph": [
    {
      "@id": "urn:moss",
      "@type": "Book",
      author: { "@id": "urn:wren" },
      cover: { colour: "green" },
      tags: [],
    },
    { "@id": "urn:wren", "@type": "Author", name: "Wren" },
  ],
};

/** Where the drawing and its first box are in their frame, and how far the drawing is enlarged. */
const view = () =>
  page.$eval("#drawing", (frame) => {
    const outer = frame.getBoundingClientRect();
    const isInView = (element) => {
      const { left, right, top, bottom } = element.getBoundingClientRect();
      return (
        left >= outer.left - 1 &&
        right <= outer.right + 1 &&
        top >= outer.top - 1 &&
        bottom <= outer.bottom + 1
      );
    };
    const boxes = [...frame.querySelectorAll(".box")];
    const root = boxes.find(({ textContent }) => textContent.includes("outbox"));
    const scale = frame.querySelector("svg").getScreenCTM().a;
    return { isRootInView: isInView(root), isAllInView: boxes.every(isInView), scale };
  });

describePlayground("shows a document", () => {
  it("expanded, and compacted with its own context or a given one", async () => {
    const note = { "@context": AS, ...NOTE };
    const content = { "@value": "Guten Tag", "@language": "de" };
    const published = { "@value": NOTE.published, "@type": `${XSD}dateTime` };
    await paste(note);
    expect(JSON.parse(await formOf("Expanded"))).toEqual([
      {
        "@id": NOTE.id,
        "@type": [`${AS}#Note`],
        [`${AS}#content`]: [content],
        [`${AS}#published`]: [published],
      },
    ]);
    expect(JSON.parse(await formOf("Compacted"))).toEqual(note);

    const given = { "@vocab": `${AS}#` };
    await paste(given, "#context");
    const compacted = JSON.parse(await copy(FORM));
    expect(compacted).toEqual({ "@context": given, "@id": NOTE.id, "@type": "Note", content, published });
    await paste("{", "#context");
    expect(await textOf("#form-status")).toMatch("Cannot compact with this context");
  });

  it("without a trace of the value that was left out of the first example", async () => {
    for (const name of ["Compacted", "Expanded", "Flattened"]) {
      const form = await formOf(name);
      expect(form).toMatch("ferns");
      expect(form).not.toMatch("published");
    }
  });

  it("flattened, framed, in RDF's syntaxes and in canonical form, as jsonld.js does", async () => {
    await paste(LIBRARY);
    expect(JSON.parse(await formOf("Flattened"))).toEqual(await jsonld.flatten(LIBRARY, context));
    expect(JSON.parse(await formOf("Framed"))).toEqual(await jsonld.frame(LIBRARY, { "@context": context }));
    const frame = { "@context": context, "@type": "Book", "@explicit": true, author: {} };
    await paste(frame, "#frame");
    expect(JSON.parse(await copy(FORM))).toEqual(await jsonld.frame(LIBRARY, frame));

    const canonical = await jsonld.canonize(LIBRARY);
    expect(await formOf("Canonical")).toBe(canonical);
    for (const name of ["N-Quads", "Turtle"])
      expect(isomorphic(new Parser().parse(await formOf(name)), new Parser().parse(canonical))).toBe(true);
  });

  it("in canonical form with no repairs, and says what that does not cover", async () => {
    await paste({ "@context": AS, id: NOTE.id, published: "soon", admin: true });
    expect(await formOf("Canonical")).toBe(`<${NOTE.id}> <${AS}#published> "soon"^^<${XSD}dateTime> .\n`);
    expect(await textOf("#form-status")).toMatch("Not all of it is covered");
  });

  it("as triples, under their subjects", async () => {
    await paste(CREATE);
    const triples = async (place) => (await rowsOf(`#triples tbody:nth-of-type(${place})`)).sort();
    expect(await textOf("#triples-status")).toBe("6 triples");
    expect(await triples(1)).toEqual([
      [`<${CREATE.id}>`],
      ["as:actor", `<${CREATE.actor}>`],
      ["as:object", `<${NOTE.id}>`],
      ["rdf:type", "as:Create"],
    ]);
    expect(await triples(2)).toEqual([
      [`<${NOTE.id}>`],
      ["as:content", '"Guten Tag"@de'],
      ["as:published", '"2015-02-10T15:04:55Z"^^xsd:dateTime'],
      ["rdf:type", "as:Note"],
    ]);
  });

  describe("as a drawing", () => {
    const arrows = () =>
      page.$eval("#drawing svg", (svg) => {
        const boxAt = ({ x, y }) =>
          [...svg.querySelectorAll(".box")].find((each) => {
            const box = each.querySelector("rect").getBBox();
            return x > box.x - 1 && x < box.x + box.width + 1 && y > box.y - 1 && y < box.y + box.height + 1;
          });
        const name = (point) =>
          [...boxAt(point).querySelectorAll("text")]
            .map((text) => text.textContent)
            .join(" ")
            .trim();
        const labels = svg.querySelectorAll(".arrow");
        return [...svg.querySelectorAll("polyline")]
          .map(({ points }, index) => [
            name(points[0]),
            labels[index].textContent,
            name(points[points.length - 1]),
          ])
          .sort();
      });

    it("with an arrow from box to box for each link, and for each member of a list", async () => {
      await paste(CREATE);
      expect(await arrows()).toEqual([
        ["as:Create a.example/create", "as:actor", "a.example/sally"],
        ["as:Create a.example/create", "as:object", "as:Note a.example/note"],
      ]);
      await paste(collectionOf(2, "orderedItems"));
      expect(await arrows()).toEqual([
        ["as:Collection a.example/outbox", "as:items", "a.example/0"],
        ["as:Collection a.example/outbox", "as:items", "a.example/1"],
      ]);
    });

    it("that starts at the root, also where that has no statement before its child's", async () => {
      await paste({
        "@id": "urn:root",
        "urn:has": { "@list": [{ "@id": "urn:child", "urn:name": "Moss" }] },
      });
      expect(await textOf("#drawing .box")).toBe("urn:root");
    });

    it("that opens fitted, with the root of a large collection in view, and zooms", async () => {
      await paste(collectionOf(600, "orderedItems"));
      const fitted = await view();
      expect(fitted).toMatchObject({ isRootInView: true, isAllInView: true });
      // Its text of 11 pixels can still be read.
      expect(fitted.scale).toBeGreaterThan(0.7);
      await click("Zoom in");
      expect((await view()).scale).toBeCloseTo(fitted.scale * 1.5);
      await click("Zoom in");
      expect(await view()).toMatchObject({ isRootInView: false, isAllInView: false });
      await click("Go to the root");
      expect(await view()).toMatchObject({ isRootInView: true, scale: expect.closeTo(1) });
      await click("Zoom out");
      expect((await view()).scale).toBeCloseTo(1 / 1.5);
      await click("Fit");
      expect(await view()).toEqual(fitted);
    });
  });

  it("in part where it is large, says so, and queries and saves all of it", async () => {
    await paste(collectionOf(600));
    expect(await textOf("#triples-status")).toBe("The first 500 of 601 triples");
    expect(await textOf("#drawing-status")).toMatch("The first 60 of 601 nodes");
    expect(new Parser().parse(await save("Save the triples", "statements.nq"))).toHaveLength(601);
    expect((await ask("SELECT ?item { ?collection as:items ?item }")).status).toBe(
      "The first 500 of 600 rows",
    );
    const { head, results } = JSON.parse(await save("Save the answer", "results.json"));
    expect([head, results.bindings.length]).toEqual([{ vars: ["item"] }, 600]);
    expect(results.bindings).toContainEqual({ item: { type: "uri", value: "https://a.example/599" } });
  });

  it("in panels that can each be copied and saved", async () => {
    await ask();
    for (const [what, file, part] of [
      ["the diagnostics", "diagnostics.txt", '12:5 /object/published: error: "31/12/2024"'],
      ["the nodes", "nodes.txt", '\n    as:tag as:Hashtag\n      as:name "#ferns"\n'],
      ["the triples", "statements.nq", `_:b0 <${AS}#name> "#ferns" .`],
      ["the drawing", "graph.svg", 'xmlns="http://www.w3.org/2000/svg"'],
      ["the form", "compacted.jsonld", '"name": "#ferns"'],
      ["the answer", "results.json", '"value": "#ferns"'],
    ]) {
      await click(`Copy ${what}`);
      await eventually(() => textOf("#notice"), `Copied ${what}.`);
      const copied = await clipboard();
      expect(copied).toContain(part);
      expect(await save(`Save ${what}`, file)).toBe(copied);
    }
  });
});
