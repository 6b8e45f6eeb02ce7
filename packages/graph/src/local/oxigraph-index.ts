// Oxigraph's store, in this thread.
import type * as Oxigraph from "oxigraph";

/** What changes an index, wherever it runs. The published types leave `free` out. */
export interface Index {
  load(...parameters: Parameters<Oxigraph.Store["load"]>): void;
  update(update: string): void;
  free(): void;
}

export type LocalIndex = Index & Pick<Oxigraph.Store, "query">;

let loading: Promise<typeof Oxigraph> | undefined;

/** Loads the library, and gives a function that makes an empty index. */
export async function loadOxigraph(): Promise<() => LocalIndex> {
  loading ??= import("oxigraph").then(async (library) => {
    // The build for browsers fetches its WebAssembly in `init`, its default export.
    const init: unknown = library.default;
    if (typeof init === "function") await init();
    return library;
  });
  const { Store } = await loading.catch((error) => {
    loading = undefined;
    throw error;
  });
  return () => new Store() as unknown as LocalIndex;
}
