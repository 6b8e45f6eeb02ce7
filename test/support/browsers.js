import { statSync } from "node:fs";
import { delimiter, join } from "node:path";
import puppeteer from "puppeteer-core";
import { describe, it } from "vitest";
import { itIsMissing } from "./missing.js";

const onPath = (...names) =>
  names
    .flatMap((name) => (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, name)))
    .find((path) => statSync(path, { throwIfNoEntry: false })?.isFile());

// A setting that is wrong fails at the launch, and does not pass for a missing browser.
// Each starts headless, with an empty profile and no background networking. A page of `origin` may use the clipboard.
const chromium = {
  name: "Chromium",
  executablePath: process.env.CHROMIUM || onPath("chromium", "chromium-browser"),
  remedy: "install Debian's chromium, or set CHROMIUM to its path",
  async launch(origin, downloadPath) {
    const browser = await puppeteer.launch({
      executablePath: this.executablePath,
      // Its sandbox does not start as root, or in most containers.
      args: ["--disable-gpu", "--disable-quic", "--no-sandbox"],
      downloadBehavior: { policy: "allow", downloadPath },
    });
    const permissions = ["clipboard-read", "clipboard-sanitized-write"];
    await browser.defaultBrowserContext().overridePermissions(origin, permissions);
    return browser;
  },

  /** The browser gets the drag as it does from the desktop. */
  async drop(page, file, point) {
    const session = await page.createCDPSession();
    const data = { items: [], files: [file], dragOperationsMask: 1 };
    for (const type of ["dragEnter", "dragOver", "drop"])
      await session.send("Input.dispatchDragEvent", { type, ...point, data });
    await session.detach();
  },
};

const firefox = {
  name: "Firefox",
  executablePath: process.env.FIREFOX || onPath("firefox-esr", "firefox"),
  remedy: "install Debian's firefox-esr, or set FIREFOX to its path",
  launch(_origin, downloadPath) {
    const extraPrefsFirefox = {
      "dom.events.testing.asyncClipboard": true,
      "browser.download.dir": downloadPath,
      "browser.download.folderList": 2,
      "browser.download.alwaysOpenPanel": false,
    };
    return puppeteer.launch({ browser: "firefox", executablePath: this.executablePath, extraPrefsFirefox });
  },

  /** WebDriver BiDi cannot drag from the desktop. The browser opens the file itself, but a script sends the events. */
  async drop(page, file, point) {
    const input = await page.evaluateHandle(() =>
      Object.assign(document.createElement("input"), { type: "file" }),
    );
    await input.uploadFile(file);
    await input.evaluate(({ files }, { x, y }) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(files[0]);
      const outer = document.elementFromPoint(x, y);
      const target = outer.shadowRoot?.elementFromPoint(x, y) ?? outer;
      const init = { dataTransfer, clientX: x, clientY: y, bubbles: true, cancelable: true, composed: true };
      // A browser drops only where `dragover` was cancelled.
      if (!target.dispatchEvent(new DragEvent("dragover", init)))
        target.dispatchEvent(new DragEvent("drop", init));
    }, point);
  },
};

/** `describe` in the browser that `TEST_BROWSER` names. Each takes a minute, so `npm test` leaves them to CI. */
export function describeInBrowser(name, body) {
  const kind = { chromium, firefox }[process.env.TEST_BROWSER];
  if (!kind) it(name, ({ skip }) => skip("set TEST_BROWSER to chromium or firefox"));
  else if (kind.executablePath) describe(`in ${kind.name}, ${name}`, () => body(kind));
  else itIsMissing(`in ${kind.name}, ${name}`, `${kind.name} is missing; ${kind.remedy}`);
}
