import { execFile, execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { connect, createServer } from "node:net";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { promisify } from "node:util";
import pg from "pg";
import { afterAll, beforeAll, describe, onTestFinished } from "vitest";
import { freePort } from "./local-server.js";
import { itIsMissing } from "./missing.js";

const DEBIAN = "/usr/lib/postgresql";
const versions = existsSync(DEBIAN) ? readdirSync(DEBIAN).sort((a, b) => b - a) : [];
const bin = [
  ...versions.map((version) => join(DEBIAN, version, "bin")),
  ...process.env.PATH.split(delimiter),
].find((folder) => existsSync(join(folder, "initdb")) && existsSync(join(folder, "postgres")));

export const PASSWORD = "pg-s3cret/@word";

/** PostgreSQL refuses to run as root. */
function serverUser() {
  if (process.getuid?.() !== 0) return {};
  const idOf = (flag) => Number(execFileSync("id", [flag, "nobody"]));
  return { uid: idOf("-u"), gid: idOf("-g") };
}

/** Runs SQL on a connection of its own, and gives the rows. */
export async function sql(url, text) {
  const client = new pg.Client(url);
  await client.connect();
  try {
    return (await client.query(text)).rows;
  } finally {
    await client.end();
  }
}

/**
 * Stands between a client and the database at `url` until the test ends. After `silence`, connections pass
 * nothing on and neither end learns of a close. After `recover`, new ones work; the silenced ones never do.
 */
export async function startRelay(url) {
  const sockets = [];
  let isSilent = false;
  const server = createServer({ allowHalfOpen: true, noDelay: true }, (near) => {
    sockets.push(near.on("error", () => {}));
    if (isSilent) return;
    const far = connect({ port: new URL(url).port, host: "127.0.0.1", allowHalfOpen: true, noDelay: true });
    sockets.push(far.on("error", () => {}));
    near.pipe(far).pipe(near);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => {
    for (const socket of sockets) socket.destroy();
    server.close();
  });
  return {
    url: Object.assign(new URL(url), { port: server.address().port }).href,
    silence() {
      isSilent = true;
      for (const socket of sockets) socket.unpipe();
    },
    recover() {
      isSilent = false;
    },
  };
}

/** Starts an empty PostgreSQL on loopback, which asks for a password. */
export async function startPostgres() {
  const folder = mkdtempSync(join(tmpdir(), "quadrille-postgres-"));
  const options = { cwd: folder, ...serverUser() };
  if (options.uid) chownSync(folder, options.uid, options.gid);
  const run = (program, ...args) => promisify(execFile)(join(bin, program), args, options);
  writeFileSync(join(folder, "password"), PASSWORD);
  const flags = "-D data -U tester --pwfile password -A scram-sha-256 -E UTF8 --no-locale --no-sync";
  await run("initdb", ...flags.split(" "));
  const port = await freePort();
  const urlOf = (name) => `postgres://tester:${encodeURIComponent(PASSWORD)}@127.0.0.1:${port}/${name}`;
  let halt;

  async function start() {
    // No test cuts the machine's power, which is all that fsync guards against.
    const settings = ["listen_addresses=127.0.0.1", "unix_socket_directories=", "fsync=off", "lc_messages=C"];
    const args = ["-D", "data", "-p", `${port}`, ...settings.flatMap((setting) => ["-c", setting])];
    const server = spawn(join(bin, "postgres"), args, { ...options, stdio: ["ignore", "ignore", "pipe"] });
    const exited = once(server, "exit");
    halt = () => {
      server.kill("SIGQUIT");
      return exited;
    };
    let log = "";
    await new Promise((resolve, reject) => {
      server.stderr.on("data", (text) => {
        log = (log + text).slice(-10_000);
        if (log.includes("ready to accept connections")) resolve();
      });
      exited.then(() => reject(new Error(`PostgreSQL did not start:\n${log}`)), reject);
    });
  }

  await start();
  let databases = 0;
  return {
    /** Makes an empty database, and gives its URL. */
    async createDatabase(settings = "") {
      const name = `test${++databases}`;
      await sql(urlOf("postgres"), `CREATE DATABASE ${name} ${settings}`);
      return urlOf(name);
    },
    /** Runs one of PostgreSQL's programs, in a folder that it may write to. */
    run,
    start,
    /** Ends the server as a crash would. */
    crash: () => halt(),
    async stop() {
      await halt();
      rmSync(folder, { recursive: true, force: true });
    },
  };
}

/** `describe`, whose body is given a server: skipped with a message where PostgreSQL is missing, failed in CI. */
export function describePostgres(name, body) {
  if (!bin) {
    return itIsMissing(name, "PostgreSQL is missing; install Debian's postgresql, or put initdb on the PATH");
  }
  return describe(name, () => {
    const postgres = {};
    beforeAll(async () => void Object.assign(postgres, await startPostgres()));
    afterAll(() => postgres.stop?.());
    body(postgres);
  });
}
