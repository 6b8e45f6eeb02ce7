import { readFileSync } from "node:fs";
import { createPub, type Pub, type Store } from "@quadrille/pub";
import { describeError, UsageError } from "../errors.js";
import { DocumentReader } from "../input/document-reader.js";
import type { Options } from "../options.js";
import { print } from "../output.js";
import { createApp } from "./app.js";
import { listen } from "./listener.js";
import { createLog, describeEvent, type Log } from "./log.js";
import { nextSignal } from "./signal.js";
import { openStore } from "./store.js";
import { bearsToken, chooseToken } from "./token.js";

interface ServeOptions extends Options {
  readonly port: number;
  readonly host: string;
  readonly store: string;
  readonly user: string;
  readonly origin?: string;
}

async function openPub(options: ServeOptions, store: Store, origin: string, token: string, log: Log) {
  const { version } = JSON.parse(readFileSync(new URL("../../package.json", import.meta.url), "utf8"));
  const pub: Pub = createPub({
    engine: (await DocumentReader.open(options)).engine,
    store,
    origin,
    allowLoopback: options.allowLoopback,
    onFollow: "accept",
    authenticateClient: (request) => (bearsToken(request, token) ? actorId : undefined),
    log: (event) => log(describeEvent(event)),
    software: { name: "quadrille", version },
  });
  const { id: actorId } = await pub.ensureActor(options.user).catch((error) => {
    if (error.code === "wrong-origin")
      throw new UsageError(error.message.replace("use the origin", "add --origin"));
    throw error.code === "invalid-name" ? new UsageError(`--user: ${describeError(error)}`) : error;
  });
  return { pub, actorId };
}

/** Longer than requests are given, and shorter than the ten seconds after which Docker sends SIGKILL. */
const STOP_TIMEOUT = 8000;

/** What was acknowledged is committed, so nothing is lost by leaving a store that does not answer. */
function exitIfStuck(log: Log): void {
  setTimeout(() => {
    log("stopped without waiting any longer for the store");
    process.exit();
  }, STOP_TIMEOUT).unref();
}

/** Runs the server until a signal stops it. */
export async function serve(options: ServeOptions): Promise<void> {
  const { token, isNew } = chooseToken();
  const log = createLog(token);
  // The port comes first: it may be part of the origin, which a store keeps for ever.
  const listener = await listen(options.host, options.port);
  const origin = options.origin ?? new URL(`http://127.0.0.1:${listener.port}`).origin;
  let store: Store | undefined;
  let pub: Pub | undefined;
  try {
    store = await openStore(options.store);
    const opened = await openPub(options, store, origin, token, log);
    pub = opened.pub;
    const signal = nextSignal();
    await pub.start();
    if (isNew) await print(`QUADRILLE_TOKEN=${token}\n`);
    listener.answerWith(createApp(pub, opened.actorId, log).fetch);
    log(`listening on ${options.host} port ${listener.port} as ${opened.actorId}`);
    log(`stopping on ${await signal}`);
    exitIfStuck(log);
  } finally {
    await Promise.all([listener.close(), pub?.stop()]);
    await store?.close();
  }
  log("stopped");
}
