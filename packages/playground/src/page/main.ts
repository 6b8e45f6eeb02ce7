import { EXAMPLES } from "../examples/index.js";
import { type Work, workFrom } from "../work.js";
import { byId, html, notify, showPanel } from "./dom.js";
import { copy } from "./export.js";
import { showFormInput } from "./forms.js";
import { keep, keptWork, setAside } from "./history.js";
import { connectInputs, currentWork, setWork } from "./inputs.js";
import { connectQuery, forgetQuery } from "./query.js";
import { readingKeyOf, refreshResults } from "./results.js";
import { connectTheme } from "./theme.js";
import { connectZoom } from "./zoom.js";

/** Milliseconds after the last key. */
const PAUSE = 150;

const examples = byId<HTMLSelectElement>("examples");
let timer: ReturnType<typeof setTimeout> | undefined;
/** Counts changes. */
let version = 0;
let refreshed: Promise<void> = Promise.resolve();
let lastReading = "";

/** The name of the example that the work is, whichever form is chosen. */
function exampleOf(work: Work): string | undefined {
  const isSame = (example: Work) =>
    example.document === work.document &&
    JSON.stringify({ ...example, form: work.form }) === JSON.stringify(work);
  return [...EXAMPLES].find(([, example]) => isSame(example))?.[0];
}

function refresh(): void {
  const asked = version;
  const isCurrent = () => asked === version;
  const work = currentWork();
  // The work is kept at once, even while an older text is still being read.
  const kept = keep(work);
  refreshed = refreshed.then(async () => {
    if (isCurrent()) await Promise.all([refreshResults(work, isCurrent), kept]);
    if (isCurrent()) byId("results").ariaBusy = "false";
  });
}

function changed(isTyped = false): void {
  version++;
  const work = currentWork();
  const reading = readingKeyOf(work);
  if (reading !== lastReading) forgetQuery();
  lastReading = reading;
  examples.value = exampleOf(work) ?? "";
  showFormInput(work.form);
  byId("results").ariaBusy = "true";
  clearTimeout(timer);
  timer = setTimeout(refresh, isTyped ? PAUSE : 0);
}

function show(work: Work): void {
  setWork(work);
  forgetQuery();
}

function showExample(): void {
  const example = EXAMPLES.get(examples.value);
  const work = currentWork();
  if (!exampleOf(work)) setAside(work);
  if (example) show(example);
}

async function showKeptWork(): Promise<void> {
  // A change that waits belongs to the entry that was left.
  clearTimeout(timer);
  byId("results").ariaBusy = "true";
  try {
    show((await keptWork()) ?? ([...EXAMPLES.values()][0] as Work));
  } catch (error) {
    show(workFrom({}));
    notify(error as Error);
  }
}

async function copyLink(): Promise<void> {
  if (await keep(currentWork())) await copy(location.href, "the link");
  else throw new Error("This is too much for a link.");
}

connectTheme();
connectInputs(changed);
connectQuery();
connectZoom();
examples.append(...[...EXAMPLES.keys()].map((name) => html("option", {}, name)));
examples.addEventListener("change", showExample);
byId("restore").addEventListener("click", () => history.back());
byId("share").addEventListener("click", () => copyLink().catch(notify));
for (const each of document.querySelectorAll<HTMLElement>("[data-shows]"))
  each.addEventListener("click", () => showPanel(each.dataset.shows as string));
// Not every browser lets the keyboard reach what scrolls.
for (const each of document.querySelectorAll("div.scroll:not(#type-tree)")) {
  const ariaLabel = each.closest("section")?.querySelector("h2")?.textContent;
  Object.assign(each, { tabIndex: 0, role: "group", ariaLabel });
}
addEventListener("popstate", showKeptWork);
void showKeptWork();
