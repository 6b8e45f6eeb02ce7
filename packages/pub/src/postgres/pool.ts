import type Pg from "pg";

/** A pool whose connections neither hang while they open nor linger once they are ended. */
export function createPool(pg: typeof Pg, url: string, size: number, timeout: number): Pg.Pool {
  class Client extends pg.Client {
    constructor(config?: Pg.ClientConfig) {
      super({ ...config, connectionString: url, connectionTimeoutMillis: timeout });
      // A lost connection fails its next query; unheard, the event would end the process.
      this.on("error", () => {});
      this.once("connect", () => {
        // After its goodbye the driver would wait for the server to close, which a silent one never does.
        const { stream } = this.connection;
        stream.once("finish", () => stream.destroy());
      });
    }
  }
  return new pg.Pool({
    Client,
    max: size,
    idleTimeoutMillis: 0,
    allowExitOnIdle: true,
    keepAlive: true,
    keepAliveInitialDelayMillis: 15_000,
    fallback_application_name: "quadrille",
  }).on("error", () => {});
}
