import { expect, it } from "vitest";
import { BUNDLES, bundleSize } from "./support/bundle.js";

it.each(BUNDLES)("a bundle of %s holds only what it imports", (_, source, most) => {
  expect(bundleSize(source)).toBeLessThanOrEqual(most);
});
