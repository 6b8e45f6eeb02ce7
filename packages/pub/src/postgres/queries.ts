import type { ItemFilter, StoredObject, StoreReader, Transaction } from "../store.js";
import type { Query } from "./connections.js";
import { hashOf } from "./hashes.js";
import { enqueue } from "./queue.js";

/** Keys share this many rows to lock, which bounds the table. Two keys with one row only take turns. */
const LOCK_ROWS = 2 ** 20;

const itemsOf = (filter?: ItemFilter) =>
  `FROM quadrille.items WHERE collection_hash = $1${filter?.publicOnly ? " AND is_public" : ""}`;

export const readerOn = (query: Query): StoreReader => ({
  async getObject(id) {
    const sql = "SELECT id, kind, owner, audience, json FROM quadrille.objects WHERE hash = $1";
    return (await query<StoredObject>(sql, [hashOf(id)])).rows[0];
  },
  async getObjects(ids) {
    const sql =
      "SELECT id, kind, owner, audience, json FROM quadrille.objects WHERE hash = ANY ($1::bytea[])";
    return (await query<StoredObject>(sql, [ids.map(hashOf)])).rows;
  },
  async getValues(keys) {
    const sql = `SELECT (SELECT value FROM quadrille.values WHERE hash = wanted)
      FROM unnest($1::bytea[]) WITH ORDINALITY AS keys (wanted, place) ORDER BY place`;
    const { rows } = await query<{ value: string | null }>(sql, [keys.map(hashOf)]);
    return rows.map(({ value }) => value ?? undefined);
  },
  async hasItem(collection, id) {
    return (await query(`SELECT ${itemsOf()} AND id_hash = $2`, [collection, id].map(hashOf))).rowCount === 1;
  },
  async countItems(collection, filter) {
    const { rows } = await query<{ count: string }>(`SELECT count(*) ${itemsOf(filter)}`, [
      hashOf(collection),
    ]);
    return Number(rows[0]?.count);
  },
  async listItems(collection, range) {
    const sql = `SELECT id, position ${itemsOf(range)} AND position < $2 ORDER BY position DESC LIMIT $3`;
    const values = [hashOf(collection), range.before ?? Number.MAX_SAFE_INTEGER, range.limit];
    const { rows } = await query<{ id: string; position: string }>(sql, values);
    return rows.map(({ id, position }) => ({ id, position: Number(position) }));
  },
});

export const transactionOn = <Client>(
  query: Query,
  client: Client,
  onEnqueue: () => void,
): Transaction<Client> => ({
  ...readerOn(query),
  client,
  enqueue(jobs) {
    onEnqueue();
    return enqueue(query, jobs);
  },
  // The server has room for only some thousands of advisory locks, but for any number of row locks. On a
  // conflict the row is locked even though the condition leaves it unchanged.
  async lock(key) {
    const sql = "INSERT INTO quadrille.locks VALUES ($1) ON CONFLICT (id) DO UPDATE SET id = $1 WHERE false";
    await query(sql, [hashOf(key).readUInt32BE() % LOCK_ROWS]);
  },
  async putObject({ id, kind, owner, audience, json }) {
    const sql = `INSERT INTO quadrille.objects VALUES ($1, $2, $3, $4, $5, $6)
      ON CONFLICT (hash) DO UPDATE SET kind = $3, owner = $4, audience = $5, json = $6`;
    await query(sql, [hashOf(id), id, kind, owner, audience, json]);
  },
  async removeObject(id) {
    await query("DELETE FROM quadrille.objects WHERE hash = $1", [hashOf(id)]);
  },
  async setValue(key, value) {
    const sql =
      "INSERT INTO quadrille.values VALUES ($1, $2, $3) ON CONFLICT (hash) DO UPDATE SET value = $3";
    if (value === undefined) await query("DELETE FROM quadrille.values WHERE hash = $1", [hashOf(key)]);
    else await query(sql, [hashOf(key), key, value]);
  },
  async addItem(collection, id, options) {
    const sql = "INSERT INTO quadrille.items VALUES ($1, $2, DEFAULT, $3, $4, $5) ON CONFLICT DO NOTHING";
    const values = [hashOf(collection), hashOf(id), Boolean(options?.isPublic), collection, id];
    return (await query(sql, values)).rowCount === 1;
  },
  async removeItem(collection, id) {
    return (await query(`DELETE ${itemsOf()} AND id_hash = $2`, [collection, id].map(hashOf))).rowCount === 1;
  },
});
