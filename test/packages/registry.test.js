// `npm run release`, against a registry on loopback.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, it, vi } from "vitest";
import { packages } from "../../scripts/packages.mjs";
import { freePort } from "../support/local-server.js";
import { root, scratchFolder } from "../support/run.js";
import { describePackages, install, SLOW, succeed } from "./support.js";

const { path, save } = scratchFolder();

describePackages("a release", () => {
  let server;
  let registry;
  const release = () =>
    succeed(
      root,
      "env",
      `npm_config_userconfig=${join(path, "npmrc")}`,
      process.execPath,
      "scripts/release.mjs",
      "--no-git-checks",
      "--registry",
      registry,
    );

  beforeAll(async () => {
    for (const folder of ["server", "user"])
      save(`${folder}/package.json`, { private: true, type: "module" });
    await install(join(path, "server"), "verdaccio@6.1.6");
    const listen = `127.0.0.1:${await freePort()}`;
    registry = `http://${listen}/`;
    // npm wants a token even for a registry that asks for none. pnpm itself still comes from the usual one.
    const usual = await succeed(root, "npm", "config", "get", "registry");
    save("npmrc", `registry=${usual.trim()}\n//${listen}/:_authToken=none\n`);
    // With no uplink, it passes nothing on.
    const config = save("server/config.json", {
      storage: join(path, "storage"),
      listen,
      web: { enable: false },
      packages: { "@quadrille/*": { access: "$all", publish: "$all" } },
    });
    server = spawn(join(path, "server/node_modules/.bin/verdaccio"), ["--config", config], {
      stdio: "ignore",
    });
    await vi.waitFor(() => fetch(`${registry}-/ping`), { timeout: 60_000, interval: 200 });
    await release();
  }, SLOW);

  afterAll(() => server?.kill() && once(server, "exit"));

  it("publishes each package after those that it needs, and can be run again", async () => {
    await release();
    const times = new Map();
    for (const { manifest } of packages) {
      const { time } = await (await fetch(registry + manifest.name)).json();
      times.set(manifest.name, time[manifest.version]);
    }
    const early = packages.flatMap(({ manifest: { name, dependencies, peerDependencies } }) =>
      Object.keys({ ...dependencies, ...peerDependencies })
        .filter((other) => times.has(other) && !(times.get(other) <= times.get(name)))
        .map((other) => `${name} before ${other}`),
    );
    expect(early).toEqual([]);
  });

  it("lets one package bring those that it needs", async () => {
    const user = join(path, "user");
    await install(user, `--@quadrille:registry=${registry}`, "@quadrille/vocab-toot");
    expect(readdirSync(join(user, "node_modules/@quadrille"))).toEqual(["core", "vocab-as", "vocab-toot"]);
    const program = 'import { toot } from "@quadrille/vocab-toot"; console.log(toot.Emoji.value);';
    expect(await succeed(user, process.execPath, save("user/use.js", program))).toBe(
      "http://joinmastodon.org/ns#Emoji\n",
    );
  });
});
