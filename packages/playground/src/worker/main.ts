import type { Answer, Jobs } from "../protocol.js";
import { analyse } from "./analyse.js";
import { catalogue, describe } from "./catalogue.js";
import { prepareFor } from "./engine.js";
import { form } from "./forms.js";
import { query } from "./query.js";
import { describeError } from "./text.js";

const jobs: Jobs = { analyse, catalogue, describe, form, query };

addEventListener("message", async ({ data }: MessageEvent<{ job: keyof Jobs; input: never }>) => {
  try {
    await prepareFor(data.input);
    postMessage({ result: await jobs[data.job](data.input) } satisfies Answer);
  } catch (error) {
    postMessage({ error: describeError(error) } satisfies Answer);
  }
});
