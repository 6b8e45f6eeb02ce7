// Opens the playground in each browser, and uses it with real keys, clicks and the clipboard.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { afterAll, afterEach, beforeAll, beforeEach, expect } from "vitest";
import { describeInBrowser } from "../support/browsers.js";
import { CLI, scratchFolder } from "../support/run.js";
import { until } from "../support/serve.js";

export const scratch = scratchFolder();
export let page, origin;
/** What the page asked for during one test. */
export let requests = [];
/** Its uncaught errors and breaches of its policy. */
let errors = [];
let browserKind;
let ownOrigins;

/** The editors are in shadow roots. */
export const DOCUMENT = "#source >>> .cm-content";
export const QUERY = "#query >>> .cm-content";
export const FORM = "#form >>> .cm-content";

export const texts = (selector) => page.$$eval(selector, (all) => all.map((each) => each.textContent));
export const textOf = (selector) => page.$eval(selector, (element) => element.textContent);
export const contentOf = (selector) => page.$eval(selector, (element) => element.value);
export const linesOf = async (selector) =>
  // biome-ignore lint/performance/useDomNodeTextContent: Only the rendered text has the lines.
  (await page.$eval(selector, (element) => element.innerText))
    .split("\n")
    .flatMap((line) => line.trim() || []);
export const rowsOf = (selector) =>
  page.$$eval(`${selector} tr`, (rows) =>
    rows.map(({ cells }) => [...cells].map((cell) => cell.textContent)),
  );
export const underlined = async (severity, editor = "#source") =>
  (await texts(`${editor} >>> .cm-lintRange-${severity}`)).join("");
export const eventually = (read, expected) => until(async () => expect(await read()).toEqual(expected));
export const clipboard = () => page.evaluate(() => navigator.clipboard.readText());
export const setWidth = (width) => page.setViewport({ width, height: 800 });

/** Any change makes the results busy at once, so this waits for those of the last change. */
export const settled = () =>
  page.waitForFunction(() => document.getElementById("results").ariaBusy === "false", { polling: 10 });

/** The button, checkbox or radio button with a name. */
export async function control(name, within = "body") {
  const found = await page.evaluateHandle(
    (name, within) =>
      [...document.querySelectorAll(`${within} :is(button, input)`)].find(
        (each) => (each.ariaLabel ?? (each.labels[0] ?? each).textContent.trim()) === name,
      ),
    name,
    within,
  );
  if (!found.asElement()) throw new Error(`the page has no control named ${name}`);
  return found;
}

export async function click(name, within) {
  await (await control(name, within)).click();
  await settled();
}

export async function press(...chords) {
  for (const keys of chords.map((chord) => chord.split("+"))) {
    for (const key of keys) await page.keyboard.down(key);
    for (const key of keys.reverse()) await page.keyboard.up(key);
  }
}

export async function pasteAtCursor(text) {
  await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
  await press("Control+v");
  await settled();
}

export async function paste(content, box = DOCUMENT) {
  await page.focus(box);
  await press("Control+a");
  await pasteAtCursor(typeof content === "string" ? content : JSON.stringify(content, null, 2));
}

/** An editor draws only the lines in view, so its text is taken as a user would take it. */
export async function copy(box) {
  await page.focus(box);
  await press("Control+a", "Control+c");
  return clipboard();
}

export async function formOf(name) {
  await click(name, "#forms");
  return copy(FORM);
}

export async function drop(file, selector) {
  const point = await page.$eval(selector, (element) => {
    element.scrollIntoView({ block: "center" });
    const { x, y } = element.getBoundingClientRect();
    return { x: x + 50, y: y + 10 };
  });
  await page.$eval("#notice", (notice) => notice.replaceChildren());
  await browserKind.drop(page, file, point);
  await until(async () => expect(await textOf("#notice")).not.toBe(""));
  await settled();
}

/** The text of the file that a button saves. */
export async function save(button, name) {
  const file = join(scratch.path, "saved", name);
  await click(button);
  const text = await until(() => {
    // Firefox makes an empty file first.
    const written = readFileSync(file, "utf8");
    expect(written).not.toBe("");
    return written;
  });
  rmSync(file);
  return text;
}

export async function answer() {
  await until(async () => expect(["", "Running…"]).not.toContain(await textOf("#query-status")));
  return { status: await textOf("#query-status"), rows: await rowsOf("#query-result") };
}

export async function ask(query) {
  if (query) await paste(query, QUERY);
  await click("Run");
  return answer();
}

export async function pick(example) {
  await page.select("#examples", example);
  await settled();
}

/** Loads the page anew. */
export async function visit(url = origin) {
  ownOrigins.add(new URL(url).origin);
  await page.goto("about:blank");
  await page.goto(url);
  await settled();
}

export async function reload() {
  await page.reload();
  await settled();
}

/** Follows a link within the open page. */
export async function follow(fragment) {
  await page.evaluate(
    (hash) =>
      new Promise((resolve) => {
        addEventListener("hashchange", () => resolve(), { once: true });
        location.hash = hash;
      }),
    fragment,
  );
  await settled();
}

async function originOf(server) {
  const stderr = server.stderr.toArray();
  for await (const line of createInterface(server.stdout)) return new URL(line).origin;
  throw new Error(`quadrille playground ended: ${(await stderr).join("")}`);
}

/** Each test starts with the first example. It fails if the page has an error, or asks another server for anything. */
export function describePlayground(name, body) {
  describeInBrowser(`the playground ${name}`, (kind) => {
    let server, browser;

    beforeAll(async () => {
      browserKind = kind;
      server = spawn(process.execPath, [CLI, "playground"]);
      origin = await originOf(server);
      browser = await kind.launch(origin, join(scratch.path, "saved"));
      page = await browser.newPage();
      page.on("request", (request) => requests.push(request.url()));
      page.on("pageerror", (error) => errors.push(error.message));
      page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
    });

    afterAll(async () => {
      if (server?.kill("SIGKILL")) await once(server, "close");
      await browser?.close();
    });

    beforeEach(async () => {
      [requests, errors, ownOrigins] = [[], [], new Set([origin])];
      await setWidth(1440);
      // A fragment with no work in it gives the first example, and spares the workers a new start.
      if (page.url().startsWith(origin)) await follow("#new");
      else await visit();
    });

    afterEach(() => {
      const sent = requests.filter((url) => !/^(data|about|blob):/.test(url));
      expect(sent.filter((url) => !ownOrigins.has(new URL(url).origin))).toEqual([]);
      expect(errors).toEqual([]);
    });

    body();
  });
}
