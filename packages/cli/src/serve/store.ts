import type { Store } from "@quadrille/pub";
import { UsageError } from "../errors.js";

export async function openStore(location: string): Promise<Store> {
  if (/^postgres(?:ql)?:/i.test(location))
    return (await import("@quadrille/pub/postgres")).openPostgresStore(location);
  // Taken for a path, another way to name a server would be shown with its password.
  if (location === "" || /:\/\/|password=/i.test(location))
    throw new UsageError("--store takes a SQLite file's path or a postgres:// URL");
  return (await import("@quadrille/pub/sqlite")).openSqliteStore(location);
}
