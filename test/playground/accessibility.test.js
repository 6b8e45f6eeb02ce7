import axe from "axe-core";
import { describe, expect, it } from "vitest";
import {
  answer,
  ask,
  control,
  DOCUMENT,
  describePlayground,
  eventually,
  FORM,
  page,
  paste,
  pick,
  press,
  QUERY,
  reload,
  settled,
  setWidth,
  textOf,
  texts,
} from "./page.js";
import { CREATE } from "./samples.js";

const hasFocus = (handle) => handle.evaluate((element) => element.matches(":focus"));

async function tabTo(target) {
  const handle = typeof target === "string" ? await page.$(target) : await target;
  for (let stops = 0; stops < 100 && !(await hasFocus(handle)); stops++) await press("Tab");
  expect(await hasFocus(handle)).toBe(true);
}

/** How bright the page's ground is, from 0 to 255. */
const brightness = () =>
  page.$eval("html", (root) => Number(/\d+/.exec(getComputedStyle(root).backgroundColor)[0]));

describePlayground("is for everyone:", () => {
  it("it works by keyboard alone, and no editor holds on to the focus", async () => {
    await tabTo("#examples");
    await press("ArrowDown");
    await eventually(() => texts("#nodes button"), expect.arrayContaining(["as:Service"]));

    await tabTo(DOCUMENT);
    await press("Control+a", "Delete");
    await page.keyboard.type('{"type":"Place"}');
    await eventually(() => texts("#nodes button"), ["as:Place"]);
    await settled();

    for (const selector of ["#nodes", "#triples", "#zoom-in", "#drawing", "#forms :checked"])
      await tabTo(selector);
    await press("ArrowLeft");
    await eventually(() => textOf(FORM), expect.stringContaining("@type"));
    for (const selector of [FORM, QUERY]) await tabTo(selector);
    await press("Control+a");
    await page.keyboard.type("ASK { ?it a as:Place }");
    await press("Control+Enter");
    expect((await answer()).status).toBe("The answer is true.");

    const toot = await control("toot");
    await tabTo(toot);
    await press(" ");
    await settled();
    expect([await toot.evaluate(({ checked }) => checked), await hasFocus(toot)]).toEqual([false, true]);

    await tabTo(control("Subtypes of as:Link"));
    await press("Enter");
    await tabTo(control("as:Mention"));
    await press("Enter");
    await eventually(() => texts("#type-details h3"), ["as:Mention"]);
  });

  it("axe finds no fault in the light theme or the dark one, which lasts over a reload", async () => {
    await page.evaluate(axe.source);
    const faults = () =>
      page.evaluate(async () => {
        const options = { resultTypes: ["violations"], rules: { "target-size": { enabled: true } } };
        const { violations, passes } = await window.axe.run(options);
        if (!passes.some(({ id }) => id === "color-contrast")) throw new Error("axe has checked no contrast");
        return violations.flatMap(({ id, nodes }) => nodes.map(({ target }) => `${id}: ${target}`));
      });
    await ask("SELECT * { ?s as:nmae|as:name ?name }");
    await page.select("#theme", "light");
    expect(await brightness()).toBeGreaterThan(200);
    expect(await faults()).toEqual([]);

    await pick("An SBOM");
    await page.select("#theme", "dark");
    expect(await faults()).toEqual([]);
    await reload();
    expect(await brightness()).toBeLessThan(50);
  });

  describe("from a phone's width to a desktop's", () => {
    // WCAG 2.2, success criterion 1.4.10, sets the least.
    const WIDTHS = [320, 390, 900, 1280];

    it("neither the page nor the triples scroll sideways, however long a word is", async () => {
      const long = "w".repeat(300);
      const graph = {
        ...CREATE,
        id: `https://a.example/${long}`,
        name: long,
        [long]: 1,
        [`urn:${long}`]: long,
      };
      await paste({ "@context": `https://c.example/${long}`, "@id": `urn:${long}`, "@graph": graph });
      await ask("SELECT * { ?s ?p ?o }");
      await paste(long, "#context");
      expect(await textOf("#triples")).toContain(`"${long}"`);
      for (const width of WIDTHS) {
        await setWidth(width);
        const excess = await page.$$eval("html, section, #triples, #triples :is(th, td)", (all) =>
          all.map(({ scrollWidth, clientWidth }) => scrollWidth - clientWidth),
        );
        expect(Math.max(...excess), `at ${width} pixels`).toBe(0);
      }
    });

    it("no word of the triples is broken", async () => {
      await pick("A credential");
      for (const width of WIDTHS) {
        await setWidth(width);
        const broken = await page.$$eval("#triples :is(th, td)", (cells) =>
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
