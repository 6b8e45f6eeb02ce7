import { readdirSync } from "node:fs";
import { join } from "node:path";
import { root } from "../../scripts/pnpm.mjs";

const parent = join(root, "test", "released");

/** Each release that is frozen here, in a folder named by its version. */
export const releases = readdirSync(parent)
  .filter((name) => /^\d/.test(name))
  .map((version) => ({ version, folder: join(parent, version) }));
