import type { ItemFilter, StoreReader, Transaction } from "../store.js";
import type { Connection } from "./connection.js";

const itemsOf = (filter: ItemFilter | undefined) =>
  `FROM quadrille_items WHERE collection = ?${filter?.publicOnly ? " AND is_public = 1" : ""}`;

/** Lends a connection for one query. */
export type Use = <Result>(query: (connection: Connection) => Result) => Promise<Result>;

export const readerOn = (use: Use): StoreReader => ({
  getObject: (id) =>
    use((connection) => {
      const sql = "SELECT kind, owner, audience, json FROM quadrille_objects WHERE id = ?";
      const row = connection.row<[string, string, string, string]>(sql, id);
      return row && { id, kind: row[0], owner: row[1], audience: JSON.parse(row[2]), json: row[3] };
    }),
  getObjects: (ids) =>
    use((connection) => {
      const sql =
        "SELECT id, kind, owner, audience, json FROM quadrille_objects WHERE id IN (SELECT value FROM json_each(?))";
      return connection
        .rows<[string, string, string, string, string]>(sql, JSON.stringify(ids))
        .map(([id, kind, owner, audience, json]) => ({
          id,
          kind,
          owner,
          audience: JSON.parse(audience),
          json,
        }));
    }),
  getValues: (keys) =>
    use((connection) =>
      keys.map(
        (key) => connection.row<[string]>("SELECT value FROM quadrille_values WHERE key = ?", key)?.[0],
      ),
    ),
  hasItem: (collection, id) =>
    use((connection) => connection.number(`SELECT 1 ${itemsOf({})} AND id = ?`, collection, id) === 1),
  countItems: (collection, filter) =>
    use((connection) => connection.number(`SELECT count(*) ${itemsOf(filter)}`, collection)),
  listItems: (collection, range) =>
    use((connection) => {
      const sql = `SELECT id, position ${itemsOf(range)} AND position < ? ORDER BY position DESC LIMIT ?`;
      return connection
        .rows<[string, number]>(sql, collection, range.before ?? Number.MAX_SAFE_INTEGER, range.limit)
        .map(([id, position]) => ({ id, position }));
    }),
});

export const transactionOn = <Client>(
  use: Use,
  client: Client,
  onEnqueue: () => void,
): Transaction<Client> => ({
  ...readerOn(use),
  client,
  // SQLite has one writer, so a transaction holds every lock already.
  lock: () => use(() => {}),
  putObject: ({ id, kind, owner, audience, json }) =>
    use((connection) => {
      const sql = "INSERT OR REPLACE INTO quadrille_objects VALUES (?, ?, ?, ?, ?)";
      connection.change(sql, id, kind, owner, JSON.stringify(audience), json);
    }),
  removeObject: (id) =>
    use((connection) => void connection.change("DELETE FROM quadrille_objects WHERE id = ?", id)),
  setValue: (key, value) =>
    use((connection) => {
      if (value === undefined) connection.change("DELETE FROM quadrille_values WHERE key = ?", key);
      else connection.change("INSERT OR REPLACE INTO quadrille_values VALUES (?, ?)", key, value);
    }),
  addItem: (collection, id, options) =>
    use((connection) => {
      const sql = "INSERT INTO quadrille_items VALUES (NULL, ?, ?, ?) ON CONFLICT DO NOTHING";
      return connection.change(sql, collection, id, options?.isPublic ? 1 : 0);
    }),
  removeItem: (collection, id) =>
    use((connection) => connection.change(`DELETE ${itemsOf({})} AND id = ?`, collection, id)),
  enqueue: (jobs) =>
    use((connection) => {
      for (const { lane, runAt = 0, payload } of jobs) {
        connection.change("INSERT INTO quadrille_jobs VALUES (NULL, ?, ?, ?)", lane, runAt, payload);
      }
      onEnqueue();
    }),
});
