// Prints a JSON-LD file as N-Quads through a peer: `node peer.mjs jsonld.js FILE`.
import { createReadStream, readFileSync } from "node:fs";
import { pipeline } from "node:stream/promises";

const [name, file] = process.argv.slice(2);

if (name === "jsonld.js") {
  const { default: jsonld } = await import("jsonld");
  process.stdout.write(
    await jsonld.toRDF(JSON.parse(readFileSync(file, "utf8")), { format: "application/n-quads" }),
  );
} else {
  const { JsonLdParser } = await import("jsonld-streaming-parser");
  const { StreamWriter } = await import("n3");
  const parser = new JsonLdParser({ streamingProfile: true, streamingProfileAllowOutOfOrderPlainType: true });
  await pipeline(createReadStream(file), parser, new StreamWriter({ format: "N-Quads" }), process.stdout);
}
