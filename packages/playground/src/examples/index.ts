import type { Work } from "../work.js";
import { CREDENTIAL } from "./credential.js";
import { workOf } from "./example.js";
import { FEDIVERSE } from "./fediverse.js";
import { SBOM } from "./sbom.js";
import { RECIPE, WEB_PAGE } from "./schema-org.js";

/** By name. The page opens with the first. */
export const EXAMPLES: ReadonlyMap<string, Work> = new Map(
  [...FEDIVERSE, RECIPE, WEB_PAGE, SBOM, CREDENTIAL].map((example) => [example.name, workOf(example)]),
);
