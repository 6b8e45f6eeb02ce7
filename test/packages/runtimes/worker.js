// The trials as a test of workerd, which prints their outcome.
import { runTrials } from "./trials.js";

export default {
  async test() {
    console.log(`outcome ${JSON.stringify(await runTrials())}`);
  },
};
