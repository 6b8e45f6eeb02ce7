// An account's export, as Mastodon and the servers that follow it write one. Its files name one another and their media
// by paths from its folder, some with a leading slash.
import { existsSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";

const FILES = /^(?:actor|outbox|likes|bookmarks)\.json(?:\.gz)?$/;

function isInArchive(folder: string): boolean {
  try {
    return !statSync(folder).isDirectory();
  } catch {
    return true;
  }
}

/**
 * The base for a file of an export. It is an `arcp:` IRI, the scheme for places in an archive, so that a leading slash
 * leads to the export's folder, and so that the IRIs are the same whether it is packed or not.
 */
export function exportBaseOf(file: string): string | undefined {
  if (!FILES.test(basename(file))) return undefined;
  const folder = resolve(dirname(file));
  const has = (name: string): boolean =>
    ["", ".gz"].some((ending) => existsSync(join(folder, name + ending)));
  if (!isInArchive(folder) && !(has("actor.json") && has("outbox.json"))) return undefined;
  const name = basename(folder).replace(/\.(?:zip|tgz|tar(?:\.gz)?)$/i, "");
  return `arcp://name,${encodeURIComponent(name)}/`;
}
