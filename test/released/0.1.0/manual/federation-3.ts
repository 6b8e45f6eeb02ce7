import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { openSqliteStore } from "@quadrille/pub/sqlite";
import { storeContract } from "@quadrille/pub/store-contract";

const folder = await mkdtemp(join(tmpdir(), "contract-"));
for (const [index, check] of storeContract.entries()) {
  // Each check gets an empty database, which it may open several times. It rejects if the store fails.
  await check.run(() => openSqliteStore(join(folder, `${index}.db`)));
}
await rm(folder, { recursive: true });
