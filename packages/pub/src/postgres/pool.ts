import type Pg from "pg";

/**
 * A pool whose connections neither hang while they open nor linger once they are ended. It connects to a URL, or as
 * the application's pool does.
 */
export function createPool(pg: typeof Pg, source: string | Pg.Pool, size: number, timeout: number): Pg.Pool {
  // A pool hides its password from a copy of its options.
  const settings =
    typeof source === "string"
      ? { connectionString: source }
      : { ...source.options, password: source.options.password };
  class Client extends pg.Client {
    constructor(config?: Pg.ClientConfig) {
      super({ ...config, ...settings, connectionTimeoutMillis: timeout });
      // A lost connection fails its next query; unheard, the event would end the process.
      this.on("error", () => {});
      this.once("connect", () => {
        // After its goodbye the driver would wait for the server to close, which a silent one never does.
        const { stream } = this.connection;
        stream.once("finish", () => stream.destroy());
      });
    }
  }
  const pool = new pg.Pool({
    Client,
    max: size,
    idleTimeoutMillis: 0,
    allowExitOnIdle: true,
    keepAlive: true,
    keepAliveInitialDelayMillis: 15_000,
    fallback_application_name: "quadrille",
  }).on("error", () => {});
  // An application may prepare each connection, as with SET ROLE.
  if (typeof source !== "string") pool.on("connect", (client) => source.emit("connect", client));
  return pool;
}
