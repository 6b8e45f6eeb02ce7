import { QuadrilleError } from "@quadrille/core";

/** Drivers are optional peers, so they are imported only when a store is opened. */
export async function importDriver<Driver>(importing: Promise<{ default: Driver }>, ifMissing: string) {
  try {
    return (await importing).default;
  } catch (cause) {
    if ((cause as NodeJS.ErrnoException).code !== "ERR_MODULE_NOT_FOUND") throw cause;
    throw new QuadrilleError("missing-driver", ifMissing, { cause });
  }
}
