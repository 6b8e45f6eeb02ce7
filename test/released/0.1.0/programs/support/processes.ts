import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";

/** Starts a program, which does not outlive this one. `quadrille` is on the PATH. */
export function start(command: string, args: string[], variables = {}) {
  const child = spawn(command, args, { env: { ...process.env, ...variables } });
  const kill = () => child.kill("SIGKILL");
  process.on("exit", kill);
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"] as const) {
    child[name].setEncoding("utf8").on("data", (text) => {
      output[name] += text;
    });
  }
  // A program may end before it has read its input.
  child.stdin.on("error", () => {});
  const ended = once(child, "close").then(([status]) => {
    process.off("exit", kill);
    return status as number | null;
  });
  return { child, output, ended };
}

export async function until<Value>(
  what: string,
  look: () => Value | Promise<Value>,
): Promise<NonNullable<Value>> {
  for (const end = Date.now() + 40_000; Date.now() < end; await sleep(25)) {
    const value = await look();
    if (value) return value;
  }
  throw new Error(`waited in vain for ${what}`);
}

export async function listen(listener?: RequestListener) {
  const server = createServer(listener).listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  return { server, port, origin: `http://127.0.0.1:${port}` };
}

export async function freePort(): Promise<string> {
  const { server, port } = await listen();
  await once(server.close(), "close");
  return `${port}`;
}
