import { type Command, Option } from "commander";
import { portNumber } from "../options.js";

export function playgroundCommand(program: Command): void {
  program
    .command("playground")
    .description("serve a page that reads, draws and queries documents in the browser")
    .option("--port <n>", "the port to listen on (default: a free one)", portNumber)
    .addOption(
      new Option("--out <folder>", "write the page's files for a static host instead").conflicts("port"),
    )
    .action(async ({ port = 0, out }) => {
      const { servePlayground, writePlayground } = await import("../serve/playground.js");
      if (out === undefined) await servePlayground(port);
      else writePlayground(out);
    });
}
