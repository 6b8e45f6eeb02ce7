import { byId } from "./dom.js";

const KEY = "quadrille-playground-theme";

/** A browser may forbid storage. The choice then lasts until the page is left. */
function withStorage(use: (storage: Storage) => void): void {
  try {
    use(localStorage);
  } catch {}
}

export function connectTheme(): void {
  const select = byId<HTMLSelectElement>("theme");
  withStorage((storage) => {
    select.value = storage.getItem(KEY) ?? "";
  });
  document.documentElement.dataset.theme = select.value;
  select.addEventListener("change", () => {
    document.documentElement.dataset.theme = select.value;
    withStorage((storage) => storage.setItem(KEY, select.value));
  });
}
