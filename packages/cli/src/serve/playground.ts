import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { Hono } from "hono";
import { secureHeaders } from "hono/secure-headers";
import { getMimeType } from "hono/utils/mime";
import { UsageError } from "../errors.js";
import { print, printError } from "../output.js";
import { listen } from "./listener.js";
import { nextSignal } from "./signal.js";

const FOLDER = fileURLToPath(new URL("../playground", import.meta.url));

/** The page's files, by the path of their URL. They are read once, so no request names a file on disk. */
function readPage(): Map<string, Uint8Array<ArrayBuffer>> {
  if (!statSync(join(FOLDER, "index.html"), { throwIfNoEntry: false }))
    throw new Error(`the playground's page is missing from ${FOLDER}; in a checkout, run "npm run setup"`);
  const files = readdirSync(FOLDER, { recursive: true, encoding: "utf8" })
    .filter((name) => statSync(join(FOLDER, name)).isFile())
    .map(
      (name) => [`/${name.replaceAll(sep, "/")}`, new Uint8Array(readFileSync(join(FOLDER, name)))] as const,
    );
  return new Map(files);
}

/** The page states its own policy. As a header it binds the workers too, and can forbid framing. */
function policyOf(page: Uint8Array | undefined): string {
  const stated = /"Content-Security-Policy"\s+content="([^"]+)"/.exec(new TextDecoder().decode(page))?.[1];
  return `${stated ?? "default-src 'none'"}; frame-ancestors 'none'`;
}

function createApp(): Hono {
  const files = readPage();
  const policy = policyOf(files.get("/index.html"));
  return new Hono().use(secureHeaders({ strictTransportSecurity: false })).get("*", (context) => {
    const path = context.req.path === "/" ? "/index.html" : context.req.path;
    const body = files.get(path);
    if (!body) return context.notFound();
    return context.body(body, 200, {
      "content-type": getMimeType(path) ?? "text/plain; charset=utf-8",
      "content-security-policy": policy,
      // An asset's name holds its hash.
      "cache-control": path.startsWith("/assets/") ? "max-age=31536000, immutable" : "no-cache",
    });
  });
}

/** Serves the page until a signal stops it. */
export async function servePlayground(port: number): Promise<void> {
  const app = createApp();
  const listener = await listen("127.0.0.1", port);
  const signal = nextSignal();
  listener.answerWith(app.fetch);
  await print(`http://127.0.0.1:${listener.port}/\n`);
  printError("Open this address in a browser. Ctrl+C stops the playground.");
  await signal;
  await listener.close();
}

/** Writes the page's files for a static host. It writes over an earlier playground, but over nothing else. */
export function writePlayground(folder: string): void {
  const files = readPage();
  const isEarlierPlayground = existsSync(join(folder, "notices-worker.txt"));
  if (existsSync(join(folder, "index.html")) && !isEarlierPlayground)
    throw new UsageError(`--out ${folder}: it has an index.html already; give another folder`);
  for (const [path, bytes] of files) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), bytes);
  }
  printError(`Wrote the playground to ${folder}. Any static host can serve it.`);
}
