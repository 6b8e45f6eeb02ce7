// Runs the programs that it is given, one after another in this process, and names each that fails.
import { pathToFileURL } from "node:url";

// Programs end what they have started on `exit`, which a signal alone does not raise.
process.on("SIGTERM", () => process.exit(1));

for (const file of process.argv.slice(2)) {
  await import(pathToFileURL(file)).catch((error) => {
    console.error(file, error);
    process.exitCode = 1;
  });
}
process.exit();
