import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const packages = fileURLToPath(new URL("packages", import.meta.url));

export default defineConfig({
  resolve: {
    // Tests run against the sources: `@quadrille/x/y` is `packages/x/src/y`.
    alias: [{ find: /^@quadrille\/([^/]+)(\/.*)?$/, replacement: `${packages}/$1/src$2` }],
  },
  test: {
    include: ["{packages,test,examples}/**/*.test.{ts,js}"],
    // The default leaves a core free, which on two cores halves the speed.
    maxWorkers: "100%",
    testTimeout: 60_000,
    hookTimeout: 120_000,
  },
});
