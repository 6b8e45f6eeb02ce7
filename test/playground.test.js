import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, it } from "vitest";
import { describeChromium, launchChromium } from "./support/chromium.js";
import { startServer } from "./support/local-server.js";
import { CLI, scratchFolder } from "./support/run.js";
import { until } from "./support/serve.js";

const AS = "https://www.w3.org/ns/activitystreams";
const XSD = "http://www.w3.org/2001/XMLSchema#";

const NOTE = {
  id: "https://a.example/note",
  type: "Note",
  contentMap: { de: "Guten Tag" },
  published: "2015-02-10T15:04:55Z",
};
const CREATE = {
  "@context": AS,
  id: "https://a.example/create",
  type: "Create",
  actor: "https://a.example/sally",
  object: NOTE,
};
const ONTOLOGY = `@prefix bird: <https://bird.example/ns#> .
@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
bird:Sighting rdfs:subClassOf <${AS}#Event>; rdfs:comment "A bird was seen." .
bird:flock rdfs:domain bird:Sighting; rdfs:range <${XSD}integer> .`;

const scratch = scratchFolder();
let server, origin, browser, context, page;
/** What the page asked for, and its uncaught errors and breaches of its policy, during one test. */
let requests, errors;

const texts = (selector) => page.locator(selector).allTextContents();
const textOf = (selector) => page.locator(selector).textContent();
const linesOf = async (selector) =>
  (await page.locator(selector).innerText()).split("\n").map((line) => line.trim());
const rowsOf = (selector) =>
  page
    .locator(`${selector} tr`)
    .evaluateAll((rows) => rows.map(({ cells }) => [...cells].map((cell) => cell.textContent)));
const control = (role, name) => page.getByRole(role, { name, exact: true });
const hasFocus = (locator) => locator.evaluate((element) => element.matches(":focus"));
const press = async (...keys) => {
  for (const key of keys) await page.keyboard.press(key);
};

/** Any change makes the results busy at once, so this waits for those of the last change. */
const settled = () => page.waitForSelector('#results[aria-busy="false"]');

async function pasteAtCursor(text) {
  await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
  await press("ControlOrMeta+v");
  await settled();
}

async function paste(content, box = "Document") {
  await control("textbox", box).press("ControlOrMeta+a");
  await pasteAtCursor(typeof content === "string" ? content : JSON.stringify(content, null, 2));
}

/** An editor draws only the lines in view, so its text is taken as a user would take it. */
async function copy(box) {
  await control("textbox", box).focus();
  await press("ControlOrMeta+a", "ControlOrMeta+c");
  return page.evaluate(() => navigator.clipboard.readText());
}

async function drop(file, selector) {
  const { x, y } = await page.locator(selector).boundingBox();
  const session = await context.newCDPSession(page);
  const data = { items: [], files: [file], dragOperationsMask: 1 };
  for (const type of ["dragEnter", "dragOver", "drop"])
    await session.send("Input.dispatchDragEvent", { type, x: x + 50, y: y + 10, data });
}

async function answer() {
  await until(async () => expect(["", "Running…"]).not.toContain(await textOf("#query-status")));
  return { status: await textOf("#query-status"), rows: await rowsOf("#query-result") };
}

async function ask(query) {
  if (query) await control("textbox", "SPARQL query").fill(query);
  await control("button", "Run").click();
  return answer();
}

async function pick(label) {
  await control("combobox", "Example").selectOption({ label });
  await settled();
}

async function tabTo(locator) {
  for (let stops = 0; stops < 100 && !(await hasFocus(locator)); stops++) await press("Tab");
  expect(await hasFocus(locator)).toBe(true);
}

describeChromium("the playground", () => {
  beforeAll(async () => {
    server = spawn(process.execPath, [CLI, "playground"]);
    const stderr = server.stderr.toArray();
    for await (const line of createInterface(server.stdout)) {
      origin = new URL(line).origin;
      break;
    }
    if (!origin) throw new Error(`quadrille playground ended: ${(await stderr).join("")}`);
    browser = await launchChromium();
    context = await browser.newContext({ permissions: ["clipboard-read", "clipboard-write"] });
    context.on("request", (request) => requests.push(request.url()));
    context.on("weberror", (event) => errors.push(event.error().message));
    context.on("console", (message) => message.type() === "error" && errors.push(message.text()));
    page = await context.newPage();
  });

  afterAll(async () => {
    if (server?.kill("SIGKILL")) await once(server, "close");
    await browser?.close();
  });

  beforeEach(async () => {
    [requests, errors] = [[], []];
    await page.setViewportSize({ width: 1440, height: 800 });
    await page.goto(origin);
    await settled();
  });

  afterEach(() => {
    expect(requests.filter((url) => !url.startsWith(`${origin}/`))).toEqual([]);
    expect(errors).toEqual([]);
  });

  describe("takes a document", () => {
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

    it("that is dropped on the editor or beside it, in place of the text", async () => {
      for (const [target, type] of Object.entries({ "#source": "Article", "#nodes": "Event" })) {
        const document = { "@context": AS, type, name: "Grüße" };
        await drop(scratch.save(`${type}.json`, document), target);
        await until(async () => expect(await linesOf("#nodes")).toEqual([`as:${type}`, 'as:name "Grüße"']));
        expect(JSON.parse(await copy("Document"))).toEqual(document);
      }
    });

    it("from a file, unless that is too large or no text", async () => {
      const open = async (name, content, status) => {
        const [chooser] = await Promise.all([
          page.waitForEvent("filechooser"),
          control("button", "Open a file…").click(),
        ]);
        await chooser.setFiles(scratch.save(name, content));
        await until(async () => expect(await textOf("#source-status")).toMatch(status));
      };
      await open("create.json", CREATE, "Opened create.json");
      await open("large.json", " ".repeat(2_000_001), /large\.json is over .* 2 MB/);
      await open("photo.jpg", Uint8Array.of(0xff, 0xd8, 0xff, 0xe0), "photo.jpg cannot be read");
      expect(JSON.parse(await copy("Document"))).toEqual(CREATE);
    });

    it("from the examples, each with a query that finds something in it", async () => {
      const examples = [
        ["A bot's profile", "as:Service", '"Gartenberichte"@de'],
        ["A forge's ticket", "forgefed:Ticket", '"The pump runs while it rains"'],
        ["ActivityStreams 1", "as:Announce", "as:Announce"],
        ["Your own ontology", "cook:Dessert", '"Rhubarb crumble"'],
        ["A post with mistakes", "as:Create", '"#ferns"'],
      ];
      expect(await texts("#examples option:enabled")).toHaveLength(examples.length);
      for (const [label, type, value] of examples) {
        await pick(label);
        expect((await texts("#nodes button"))[0]).toBe(type);
        expect((await ask()).rows.flat()).toContain(value);
      }
    });
  });

  describe("marks in the text", () => {
    it("each diagnostic, to which its entry in the list leads, until it is mended", async () => {
      await paste(`{"@context": "${AS}",\n "type": "Note",\n "published": "soon",\n "mood": "calm"}`);
      expect(await texts("#diagnostics button")).toEqual(["3:2 /published", "4:2 /mood"]);
      expect(await texts("#diagnostics code")).toEqual(["invalid-value", "unknown-term"]);
      expect((await texts("#source .cm-lintRange-error")).join("")).toBe('"published": "soon"');
      expect((await texts("#source .cm-lintRange-warning")).join("")).toBe('"mood": "calm"');

      await control("button", "3:2 /published").click();
      await pasteAtCursor('"published": "2015-02-10T15:04:55Z"');
      expect(await texts("#diagnostics code")).toEqual(["unknown-term"]);
      expect(await texts("#source .cm-lintRange-error")).toEqual([]);
    });

    it("where JSON is malformed, and shows nothing of the document before", async () => {
      await paste('{\n  "type": "Note",\n  "name": ?\n}');
      expect(await texts("#diagnostics button")).toEqual(["3:11"]);
      expect(await texts("#diagnostics code")).toEqual(["invalid-json"]);
      expect(await texts("#source .cm-lintRange-error")).toEqual(["?"]);
      expect(await texts("#nodes, #triples, #drawing, #results .cm-content")).toEqual(["", "", "", "", ""]);
      expect((await ask("ASK {}")).status).toMatch("The document cannot be read");

      await paste(CREATE);
      expect(await texts("#diagnostics li")).toEqual([]);
      expect(await texts("#nodes button")).toEqual(["as:Create", "as:Note"]);
    });
  });

  describe("shows a document", () => {
    it("expanded, and compacted with its own context or a given one", async () => {
      const note = { "@context": AS, ...NOTE };
      const content = { "@value": "Guten Tag", "@language": "de" };
      const published = { "@value": NOTE.published, "@type": `${XSD}dateTime` };
      await paste(note);
      expect(JSON.parse(await copy("Expanded form"))).toEqual([
        {
          "@id": NOTE.id,
          "@type": [`${AS}#Note`],
          [`${AS}#content`]: [content],
          [`${AS}#published`]: [published],
        },
      ]);
      expect(JSON.parse(await copy("Compacted form"))).toEqual(note);

      const given = { "@vocab": `${AS}#` };
      await paste(given, "Context");
      const compacted = JSON.parse(await copy("Compacted form"));
      expect(compacted).toEqual({ "@context": given, "@id": NOTE.id, "@type": "Note", content, published });
      await paste("{", "Context");
      expect(await textOf("#compacted-status")).toMatch("Cannot compact with this context");
    });

    it("as triples, under their subjects", async () => {
      await paste(CREATE);
      const triples = async (subject) =>
        (await rowsOf(`#triples tbody:has(th:has-text("<${subject}>"))`)).slice(1);
      expect(await textOf("#triples-status")).toBe("6 triples");
      expect((await triples(CREATE.id)).sort()).toEqual([
        ["as:actor", `<${CREATE.actor}>`],
        ["as:object", `<${NOTE.id}>`],
        ["rdf:type", "as:Create"],
      ]);
      expect((await triples(NOTE.id)).sort()).toEqual([
        ["as:content", '"Guten Tag"@de'],
        ["as:published", '"2015-02-10T15:04:55Z"^^xsd:dateTime'],
        ["rdf:type", "as:Note"],
      ]);
    });

    it("as a drawing, with an arrow from box to box for each link", async () => {
      await paste(CREATE);
      const arrows = await page.locator("#drawing svg").evaluate((svg) => {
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
        return [...svg.querySelectorAll("polyline")].map(({ points }, index) => [
          name(points[0]),
          labels[index].textContent,
          name(points[points.length - 1]),
        ]);
      });
      expect(arrows.sort()).toEqual([
        ["as:Create a.example/create", "as:actor", "a.example/sally"],
        ["as:Create a.example/create", "as:object", "as:Note a.example/note"],
      ]);
    });

    it("in part where it is large, says so, and queries all of it", async () => {
      const items = Array.from({ length: 600 }, (_, index) => `https://a.example/${index}`);
      await paste({ "@context": AS, type: "Collection", items });
      expect(await textOf("#triples-status")).toBe("The first 500 of 601 triples");
      expect(await textOf("#drawing-status")).toMatch("The first 60 of 601 nodes");
      const { rows } = await ask("SELECT (STR(COUNT(*)) AS ?items) { ?collection as:items ?item }");
      expect(rows).toEqual([["?items"], ['"600"']]);
    });
  });

  describe("reads with the vocabularies", () => {
    it("that are switched on", async () => {
      const toot = "http://joinmastodon.org/ns#";
      await paste({ "@type": [`${AS}#Note`, `${toot}Emoji`] });
      const typesAfter = async (role, name) => {
        await control(role, name).click();
        await settled();
        return textOf("#nodes");
      };
      expect(await typesAfter("button", "All off")).toBe(`${AS}#Note (unknown) ${toot}Emoji (unknown) `);
      expect(await textOf("#type-tree")).toBe("No types.");
      expect(await typesAfter("checkbox", "as")).toBe(`as:Note ${toot}Emoji (unknown) `);
      expect(await typesAfter("checkbox", "toot")).toBe("as:Note toot:Emoji ");
      // An Emoji is an as:Object.
      expect(await typesAfter("checkbox", "as")).toBe("as:Note toot:Emoji ");
      expect(await textOf("#switches-status")).toMatch(/^Kept.*: as\b/);
      await typesAfter("button", "All on");
      expect(await page.getByRole("checkbox", { checked: false }).count()).toBe(0);
    });

    it("and a pasted ontology, which types, checks and infers", async () => {
      await paste({
        "@context": [AS, { bird: "https://bird.example/ns#" }],
        type: "bird:Sighting",
        "bird:flock": "many",
      });
      expect(await textOf("#nodes")).toMatch("https://bird.example/ns#Sighting (unknown)");

      await paste(ONTOLOGY, "Ontology");
      expect(await texts("#diagnostics code")).toEqual(["invalid-value"]);
      expect((await ask("ASK { ?sighting a as:Event }")).status).toBe("The answer is true.");
      await page.locator("#nodes").getByRole("button", { name: "bird:Sighting" }).click();
      await until(async () =>
        expect(await textOf("#type-details")).toMatch(/A bird was seen\.Extends: as:Event/),
      );

      await paste(`${ONTOLOGY}\nbird:Nest .`, "Ontology");
      expect(await textOf("#ontology-status.failure")).toMatch(/line 5/i);
      expect(await textOf("#nodes")).toMatch("https://bird.example/ns#Sighting (unknown)");

      const xml = `<Class xmlns="http://www.w3.org/2002/07/owl#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"
        rdf:about="https://bird.example/ns#Sighting"/>`;
      await paste(xml, "Ontology");
      expect(await textOf("#ontology-status")).toMatch("Added the vocabulary bird");
      expect(await textOf("#nodes")).toMatch("bird:Sighting");
    });
  });

  it("browses and filters the hierarchy of types", async () => {
    // Activity Vocabulary, section 3.1: Invite extends Offer, which extends Activity.
    const inTree = (name) => page.locator("#type-tree").getByRole("button", { name, exact: true });
    const shows = (name) => until(async () => expect(await textOf("#type-details h3")).toBe(name));
    expect(await inTree("as:Invite").count()).toBe(0);
    for (const name of ["Subtypes of as:Activity", "Subtypes of as:Offer", "as:Invite"])
      await inTree(name).click();
    await shows("as:Invite");
    expect(await texts('#type-tree [aria-current="true"]')).toEqual(["as:Invite"]);
    expect(await linesOf("#type-details")).toEqual(
      expect.arrayContaining([`${AS}#Invite`, "Extends: as:Offer", "Disjoint with: as:Link"]),
    );
    const properties = await texts("#type-details td:first-child");
    expect(properties).toEqual(expect.arrayContaining(["as:actor", "as:target", "as:name"]));
    expect(properties).not.toContain("as:href");

    await page.locator("#type-details").getByRole("button", { name: "as:Offer" }).click();
    await shows("as:Offer");
    await control("searchbox", "Filter").fill("tentative");
    expect(await texts("#type-tree button")).toEqual(["as:TentativeAccept", "as:TentativeReject"]);
  });

  describe("has a SPARQL box", () => {
    it("that answers SELECT, ASK and CONSTRUCT, and forgets an answer when the document changes", async () => {
      await paste(CREATE);
      expect(
        (await ask("SELECT ?who ?text { ?it a as:Activity; as:actor ?who; as:object/as:content ?text }"))
          .rows,
      ).toEqual([
        ["?who", "?text"],
        [`<${CREATE.actor}>`, '"Guten Tag"@de'],
      ]);
      expect((await ask("ASK { ?it a as:Like }")).status).toBe("The answer is false.");
      expect(
        (await ask("CONSTRUCT { ?note as:attributedTo ?who } { ?it as:actor ?who; as:object ?note }")).rows,
      ).toEqual([
        ["subject", "predicate", "object"],
        [`<${NOTE.id}>`, "as:attributedTo", `<${CREATE.actor}>`],
      ]);
      await paste(NOTE);
      expect(await rowsOf("#query-result")).toEqual([]);
    });

    it("that names the line of a syntax error, stops an endless query, and goes on", async () => {
      const { status, rows } = await ask("SELECT * {\n  ?s ?p ?o .\n  ) }");
      expect(status).toMatch(/^Line 3\b/);
      expect(rows).toEqual([]);

      const patterns = Array.from({ length: 12 }, (_, index) => `?s${index} ?p${index} ?o${index} .`);
      await control("textbox", "SPARQL query").fill(`SELECT (COUNT(*) AS ?rows) { ${patterns.join(" ")} }`);
      await control("button", "Run").click();
      await control("button", "Stop").click();
      expect((await answer()).status).toBe("Stopped.");
      expect((await ask("ASK { ?s a as:Note }")).status).toBe("The answer is true.");
    });
  });

  it("asks no other server, whatever a document, a context, an ontology or a query names", async () => {
    const other = await startServer();
    const url = `${other.origin}/thing`;
    await paste({ "@context": [AS, url], id: url, type: "Image", url, icon: { type: "Link", href: url } });
    expect(await texts("#diagnostics code")).toContain("context-skipped");
    await paste(url, "Context");
    expect(await textOf("#compacted-status")).toMatch("Cannot compact");
    await paste(`${ONTOLOGY} bird: <http://www.w3.org/2002/07/owl#imports> <${url}> .`, "Ontology");
    await paste({ "@context": url, "@id": url }, "Ontology");
    for (const query of [
      `SELECT * { SERVICE <${url}> { ?s ?p ?o } }`,
      `ASK FROM <${url}> {}`,
      `LOAD <${url}>`,
    ])
      await ask(query);
    expect(other.requests).toEqual([]);
    // The workers' requests are among those that every test checks.
    expect(requests.some((each) => each.endsWith(".wasm"))).toBe(true);

    const policy = (await fetch(origin)).headers.get("content-security-policy").split("; ");
    expect(policy).toEqual(expect.arrayContaining(["default-src 'none'", "connect-src 'self'"]));
  });

  it("shows HTML as text, wherever a document or an ontology has it", async () => {
    const markup = "<img src=x onerror=alert(1)><b>bold</b>";
    await paste(ONTOLOGY.replace("A bird was seen.", markup), "Ontology");
    const type = "https://bird.example/ns#Sighting";
    await paste({
      "@context": AS,
      type,
      content: markup,
      published: markup,
      [markup]: 1,
      url: "javascript:alert(1)",
    });
    await ask("SELECT ?content { ?it as:content ?content }");
    await page.locator("#nodes button").click();
    for (const panel of [
      "source",
      "diagnostics",
      "nodes",
      "triples",
      "expanded",
      "compacted",
      "query-result",
      "type-details",
    ]) {
      await page.locator(`#${panel}`).scrollIntoViewIfNeeded();
      await page.locator(`#${panel}`).getByText(markup).first().waitFor();
    }
    expect(await page.locator("main :is(b, a, img:not(.cm-widgetBuffer))").count()).toBe(0);
  });

  it("works by keyboard alone, and no editor holds on to the focus", async () => {
    await tabTo(control("combobox", "Example"));
    await press("ArrowDown");
    await until(async () => expect(await texts("#nodes button")).toContain("as:Service"));

    await tabTo(control("textbox", "Document"));
    await press("ControlOrMeta+a", "Delete");
    await page.keyboard.type('{"type":"Place"}');
    await until(async () => expect(await texts("#nodes button")).toEqual(["as:Place"]));
    await settled();

    for (const name of ["Typed nodes", "Triples", "Graph"]) await tabTo(control("group", name));
    for (const name of ["Expanded form", "Compacted form", "SPARQL query"])
      await tabTo(control("textbox", name));
    await press("ControlOrMeta+a");
    await page.keyboard.insertText("ASK { ?it a as:Place }");
    await press("Control+Enter");
    expect((await answer()).status).toBe("The answer is true.");

    const toot = control("checkbox", "toot");
    await tabTo(toot);
    await press("Space");
    await settled();
    expect([await toot.isChecked(), await hasFocus(toot)]).toEqual([false, true]);

    await tabTo(control("button", "Subtypes of as:Link"));
    await press("Enter");
    await tabTo(control("button", "as:Mention"));
    await press("Enter");
    await until(async () => expect(await textOf("#type-details h3")).toBe("as:Mention"));
  });

  describe("from a phone's width to a desktop's", () => {
    // WCAG 2.2, success criterion 1.4.10, sets the least.
    const WIDTHS = [320, 900, 1280];

    it("does not scroll sideways, however long a word is", async () => {
      const long = "w".repeat(300);
      await paste({ ...CREATE, id: `https://a.example/${long}`, name: long, [long]: 1 });
      await ask("SELECT * { ?s ?p ?o }");
      await paste(long, "Context");
      for (const width of WIDTHS) {
        await page.setViewportSize({ width, height: 640 });
        const excess = await page
          .locator("html, section")
          .evaluateAll((all) => all.map(({ scrollWidth, clientWidth }) => scrollWidth - clientWidth));
        expect(Math.max(...excess), `at ${width} pixels`).toBe(0);
      }
    });

    it("breaks no word of the triples", async () => {
      for (const width of WIDTHS) {
        await page.setViewportSize({ width, height: 640 });
        const broken = await page.locator("#triples :is(th, td)").evaluateAll((cells) =>
          cells
            .flatMap(({ childNodes }) => [...childNodes])
            .flatMap((node) =>
              [...node.textContent.matchAll(/\w+/g)].flatMap(({ 0: word, index }) => {
                const range = new Range();
                range.setStart(node, index);
                range.setEnd(node, index + word.length);
                return range.getClientRects().length > 1 ? word : [];
              }),
            ),
        );
        expect(broken, `at ${width} pixels`).toEqual([]);
      }
    });
  });
});
