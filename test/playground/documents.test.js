import { describe, expect, it } from "vitest";
import {
  ask,
  click,
  contentOf,
  control,
  copy,
  DOCUMENT,
  describePlayground,
  drop,
  eventually,
  FORM,
  formOf,
  linesOf,
  page,
  paste,
  pasteAtCursor,
  pick,
  rowsOf,
  scratch,
  textOf,
  texts,
  underlined,
} from "./page.js";
import { AS, CREATE, NOTE, ONTOLOGY, SHAPES } from "./samples.js";

describePlayground("takes a document", () => {
  it("that is pasted, and shows its typed nodes", async () => {
    await paste({ ...CREATE, mood: "calm" });
    expect(await linesOf("#nodes")).toEqual([
      "as:Create https://a.example/create",
      "as:actor https://a.example/sally",
      "as:object as:Note https://a.example/note",
      'as:content "Guten Tag"@de',
      "as:published 2015-02-10T15:04:55.000Z",
      'mood (unknown) "calm"',
    ]);
  });

  it("of schema.org, and shows its nodes, forms and triples", async () => {
    const recipe = { "@context": "https://schema.org", "@type": "Recipe", name: "Soup", cookTime: "PT1H" };
    await paste(recipe);
    expect(await texts("#diagnostics li")).toEqual([]);
    expect(await linesOf("#nodes")).toEqual(["schema:Recipe", 'schema:name "Soup"', "schema:cookTime PT1H"]);
    expect((await rowsOf("#triples tbody")).slice(1).sort()).toEqual([
      ["rdf:type", "schema:Recipe"],
      ["schema:cookTime", '"PT1H"'],
      ["schema:name", '"Soup"'],
    ]);
    expect(JSON.parse(await copy(FORM))).toEqual({ ...recipe, "@type": undefined, type: "Recipe" });
    expect(JSON.parse(await formOf("Expanded"))[0]["http://schema.org/name"]).toEqual([{ "@value": "Soup" }]);
  });

  it("that is a web page, with places in the page and ids under its address", async () => {
    const script = (json) => `<script type="application/ld+json">\n${json}</script>`;
    const product = '{"@context": "https://schema.org", "@id": "#rye", "@type": "Product",\n"nmae": "Rye"}';
    await paste(`<!doctype html>\n${script(product)}\n${script("{ ? }")}`);
    expect(await texts("#diagnostics code")).toEqual(["invalid-script", "unknown-term"]);
    expect(await texts("#diagnostics button")).toEqual(["6:3", "4:9 /nmae"]);
    expect(await underlined("warning")).toBe('"Rye"');
    expect(await texts("#triples tbody th")).toEqual(["<https://base.example/#rye>"]);
    expect(await textOf("#triples-note")).toMatch("resolved against https://base.example/");

    await paste("shop.example/bread", "#base");
    expect(await textOf("#diagnostics")).toMatch("is no full URL");
    await paste("https://shop.example/bread", "#base");
    expect(await texts("#triples tbody th")).toEqual(["<https://shop.example/bread#rye>"]);
    expect(await textOf("#triples-note")).toBe("");
  });

  it("whole, so that each node is written out once, and a reference has its node's type", async () => {
    await paste({
      "@context": ["https://schema.org", { pet: "urn:x:pet" }],
      "@graph": [
        { id: "urn:a", type: "Person", knows: { id: "urn:b" }, pet: { name: "Rex" } },
        { id: "urn:b", type: "Person", knows: { id: "urn:a" }, "@included": { id: "urn:c", name: "C" } },
      ],
    });
    expect(await linesOf("#nodes")).toEqual([
      "schema:Person urn:a",
      "schema:knows schema:Person urn:b",
      "pet (unknown) (no type or id)",
      'schema:name "Rex"',
      "schema:Person urn:b",
      "schema:knows schema:Person urn:a",
      "urn:c",
      'schema:name "C"',
    ]);
  });

  it("that is dropped on the editor or beside it, in place of the text", async () => {
    for (const [target, type] of Object.entries({ "#source": "Article", "#nodes": "Event" })) {
      const document = { "@context": AS, type, name: "Grüße" };
      await drop(scratch.save(`${type}.json`, document), target);
      expect(await linesOf("#nodes")).toEqual([`as:${type}`, 'as:name "Grüße"']);
      expect(JSON.parse(await copy(DOCUMENT))).toEqual(document);
    }
  });

  it("and keeps it when an ontology or shapes are dropped on their panels", async () => {
    await paste(CREATE);
    await drop(scratch.save("bird.ttl", ONTOLOGY), "#ontology-title");
    await drop(scratch.save("shapes.ttl", SHAPES), "#shapes");
    expect([await contentOf("#ontology"), await contentOf("#shapes")]).toEqual([ONTOLOGY, SHAPES]);
    expect(await textOf("#ontology-status")).toMatch("Added the vocabulary bird");
    expect(JSON.parse(await copy(DOCUMENT))).toEqual(CREATE);
  });

  it("from a file, in UTF-8 or UTF-16, unless that is too large or no text", async () => {
    const open = async (name, content, notice) => {
      const [chooser] = await Promise.all([
        page.waitForFileChooser(),
        (await control("Open a file…")).click(),
      ]);
      await chooser.accept([scratch.save(name, content)]);
      await eventually(() => textOf("#notice"), expect.stringMatching(notice));
    };
    await open(
      "create.json",
      Buffer.from(`\uFEFF${JSON.stringify(CREATE)}`, "utf16le"),
      "Opened create.json",
    );
    await open("large.json", " ".repeat(2_000_001), /large\.json is over .* 2 MB/);
    await open("photo.jpg", Uint8Array.of(0xff, 0xd8, 0xff, 0xe0), "photo.jpg cannot be read");
    expect(JSON.parse(await copy(DOCUMENT))).toEqual(CREATE);
  });

  it("from the examples, each with a query that finds something in it, and no context missing", async () => {
    const examples = [
      ["A bot's profile", "as:Service", '"Gartenberichte"@de'],
      ["A forge's ticket", "forgefed:Ticket", '"The pump runs while it rains"'],
      ["ActivityStreams 1", "as:Announce", "as:Announce"],
      ["Your own ontology", "cook:Dessert", '"Rhubarb crumble"'],
      ["A recipe", "schema:Recipe", '"Cut rounds, and bake them at 180 °C."'],
      ["A web page", "schema:Product", '"The Mill Bakery"'],
      ["An SBOM", "bom:Sbom", '"Apache-2.0"'],
      ["A credential", "cred:VerifiableCredential", '"A"'],
      ["A post with mistakes", "as:Create", '"#ferns"'],
    ];
    expect(await texts("#examples option:enabled")).toHaveLength(examples.length);
    for (const [label, type, value] of examples) {
      await pick(label);
      expect((await texts("#nodes button"))[0]).toBe(type);
      expect(await texts("#results .failure")).toEqual([]);
      expect((await ask()).rows.flat()).toContain(value);
    }
  });

  it("with a context that it lacks, once that is supplied", async () => {
    const [outer, inner] = ["https://c.example/outer", "https://c.example/inner"];
    await paste({ "@context": outer, "@id": "urn:a", title: "Moss" });
    expect(await textOf("#diagnostics")).toMatch("supply it under Contexts");
    await click("Supply it");
    expect(await textOf(":focus")).toBe("Contexts");

    await paste("{", "#contexts textarea");
    expect(await textOf("#contexts .failure")).toMatch("invalid-json");
    await paste({ "@context": [inner] }, "#contexts textarea");
    expect(await texts("#contexts label")).toEqual([outer, inner]);
    await drop(scratch.save("inner.json", { title: "urn:x:title" }), "#contexts .field:last-child");
    expect(await texts("#diagnostics li")).toEqual([]);
    expect(await rowsOf("#triples tbody")).toEqual([["<urn:a>"], ["<urn:x:title>", '"Moss"']]);
  });

  describe("and marks in its text", () => {
    it("each diagnostic, to which its entry in the list leads, until it is mended", async () => {
      await paste(`{"@context": "${AS}",\n "type": "Note",\n "published": "soon",\n "mood": "calm"}`);
      expect(await texts("#diagnostics button")).toEqual(["3:2 /published", "4:2 /mood"]);
      expect(await texts("#diagnostics code")).toEqual(["invalid-value", "unknown-term"]);
      expect(await underlined("error")).toBe('"published": "soon"');
      expect(await underlined("warning")).toBe('"mood": "calm"');

      await click("3:2 /published");
      await pasteAtCursor('"published": "2015-02-10T15:04:55Z"');
      expect(await texts("#diagnostics code")).toEqual(["unknown-term"]);
      expect(await underlined("error")).toBe("");
    });

    it("where JSON is malformed, and shows nothing of the document before", async () => {
      await paste('{\n  "type": "Note",\n  "name": ?\n}');
      expect(await texts("#diagnostics button")).toEqual(["3:11"]);
      expect(await texts("#diagnostics code")).toEqual(["invalid-json"]);
      expect(await underlined("error")).toBe("?");
      expect([...(await texts("#nodes, #triples, #drawing")), await textOf(FORM)]).toEqual(["", "", "", ""]);
      expect((await ask("ASK {}")).status).toMatch("The document cannot be read");

      await paste(CREATE);
      expect(await texts("#diagnostics li")).toEqual([]);
      expect(await texts("#nodes button")).toEqual(["as:Create", "as:Note"]);
    });

    it("the one error in 400 posts first, with a count for each severity", async () => {
      const posts = Array.from({ length: 400 }, (_, index) => ({
        "@context": AS,
        type: "Note",
        // Each of these gets a note.
        to: "Public",
        cc: "Public",
        published: index === 349 ? "soon" : NOTE.published,
      }));
      await drop(scratch.save("posts.json", JSON.stringify(posts, null, 2)), "#source");
      expect(await textOf("#diagnostics li")).toMatch(/^error \d+:5 \/349\/published "soon"/);
      expect(await textOf("#diagnostics-status")).toBe(
        "1 error · 0 warnings · 800 notes; the first 500 are shown",
      );
    });

    it("what breaks its shapes", async () => {
      await paste(CREATE);
      await paste(SHAPES, "#shapes");
      expect(await texts("#diagnostics code")).toEqual(["shape-max-length"]);
      expect(await underlined("error")).toBe('"de": "Guten Tag"');
      await paste(SHAPES.replace("5 ]", "9 ]"), "#shapes");
      expect(await textOf("#shapes-status")).toBe("The document conforms.");
      await paste(`${SHAPES}\n?`, "#shapes");
      expect(await textOf("#shapes-status.failure")).toMatch(/line 3/i);
      expect(await texts("#nodes button")).toEqual(["as:Create", "as:Note"]);
    });

    it("what the W3C's algorithms refuse, with Repair off", async () => {
      await paste({ "@context": { "@vocab": "urn:x:" }, name: "Moss", part: { "@id": 7 } });
      expect(await textOf("#triples-status")).toBe("2 triples");
      await click("Repair");
      expect(await texts("#diagnostics code")).toEqual(["invalid @id value"]);
      expect(await underlined("error")).toBe('"@id": 7');
      expect(await textOf("#triples")).toBe("");
    });
  });
});
