// Keeps the user's work in the tab's history, so that a reload or the Back button loses nothing.
import { MAX_LINK } from "../limits.js";
import { type Work, workFrom } from "../work.js";
import { byId, say } from "./dom.js";
import { fragmentOf, workIn } from "./link.js";

/** An entry holds the work itself too, since that may be too large for its address. */
interface Entry {
  readonly work: Work;
  /** Whether the entry before it holds work that an example took the place of. */
  readonly followsOwnWork: boolean;
}

const entry = (): Entry | null => history.state;
const pageAddress = (): string => location.pathname + location.search;
/** Counts calls, so that a slow one does not write over a later one, or into another entry. */
let turn = 0;

/** Writes the work into the address, and tells whether it fits there. */
export async function keep(work: Work): Promise<boolean> {
  const own = ++turn;
  const fragment = await fragmentOf(work);
  const fits = fragment.length <= MAX_LINK;
  if (own !== turn) return fits;
  const next: Entry = { work, followsOwnWork: entry()?.followsOwnWork ?? false };
  try {
    history.replaceState(next, "", pageAddress() + (fits ? fragment : ""));
    say("link-status", fits ? "" : "This is too much for a link, but a reload keeps it.");
    return fits;
  } catch {
    say("link-status", new Error("The browser refuses to keep this, so a reload loses the latest changes."));
    return false;
  }
}

/** Leaves the work in the entry that Back leads to. */
export function setAside(work: Work): void {
  turn++;
  history.replaceState({ ...entry(), work }, "");
  history.pushState({ work, followsOwnWork: true } satisfies Entry, "");
  byId("restore").hidden = false;
}

/** The work of this entry, or of the link that led here. */
export async function keptWork(): Promise<Work | undefined> {
  turn++;
  const kept = entry();
  byId("restore").hidden = !kept?.followsOwnWork;
  return kept?.work ? workFrom(kept.work) : workIn(location.hash);
}
