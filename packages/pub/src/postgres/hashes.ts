import { createHash } from "node:crypto";

/** What is indexed in place of a name, which may be too long for a B-tree. */
export const hashOf = (name: string): Buffer => createHash("sha256").update(name).digest();

/** A `bigint` that stands for a name. Stored jobs hold their lane's, so it must never change. */
export const numberOf = (kind: "lane" | "schema" | "worker", name = ""): string =>
  hashOf(`quadrille ${kind} ${name}`).readBigInt64BE().toString();
