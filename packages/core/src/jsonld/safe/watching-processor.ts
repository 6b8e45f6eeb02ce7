import type { Place } from "../../json/place.js";
import { isObject, type Json } from "../../json/values.js";
import type { ActiveContext } from "../context/active-context.js";
import type { CachedResult, TrieBranch } from "../context/cache.js";
import type { Compilation } from "../context/compile.js";
import { type ContextEnvironment, ContextProcessor, type Contexts } from "../context/processor.js";
import { isResource } from "../iri.js";
import { isKeyword, looksLikeKeyword } from "../keywords.js";
import { checkLanguage, type EventListener } from "./events.js";

const isReserved = (value: Json | undefined): value is string =>
  typeof value === "string" && looksLikeKeyword(value) && !isKeyword(value);

/** The compiled contexts in which nothing was found, and which need not be looked through again. */
const sound = /* @__PURE__ */ new WeakSet<CachedResult>();

/** Reports the definitions that context processing ignores, and the settings that it lets pass. */
export class WatchingProcessor extends ContextProcessor {
  constructor(
    environment: ContextEnvironment,
    base: string | null,
    contexts: Contexts | undefined,
    private readonly onEvent: EventListener,
  ) {
    super(environment, base, contexts);
  }

  protected override recall(branch: TrieBranch, place: Place): ActiveContext | undefined {
    const { cached } = branch;
    const lastRun = cached?.run;
    const result = super.recall(branch, place);
    // Each context is reported once for a document.
    if (cached && cached.run !== lastRun) this.#check(cached, place);
    return result;
  }

  protected override finish(compilation: Compilation, result: ActiveContext, place: Place): CachedResult {
    const cached = super.finish(compilation, result, place);
    this.#check(cached, place);
    return cached;
  }

  #check(cached: CachedResult, place: Place): void {
    if (sound.has(cached)) return;
    sound.add(cached);
    const onEvent: EventListener = (...event) => {
      sound.delete(cached);
      this.onEvent(...event);
    };
    const { vocab } = cached.result;
    for (const local of cached.locals) {
      if (local["@vocab"] != null && vocab !== null && !isResource(vocab))
        onEvent("relative @vocab reference", place, vocab);
      checkLanguage(local["@language"], place, onEvent);
      for (const [term, value] of Object.entries(local)) {
        const { "@id": id, "@reverse": reverse } = isObject(value) ? value : { "@id": value };
        if (isReserved(term)) onEvent("reserved term", place, term);
        else if (isReserved(id)) onEvent("reserved @id value", place, id);
        else if (typeof reverse === "string" && looksLikeKeyword(reverse))
          onEvent("reserved @reverse value", place, reverse);
      }
    }
  }
}
