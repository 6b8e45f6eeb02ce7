import { isIP, type LookupFunction } from "node:net";
import { QuadrilleError } from "@quadrille/core";
import { quote } from "@quadrille/core/internal";
import ipaddr from "ipaddr.js";

/** Gives the IP addresses of a host name. */
export type HostResolver = (hostname: string) => Promise<readonly string[]>;

// IANA assigns public IPv6 addresses from this block alone.
const GLOBAL_UNICAST = ipaddr.IPv6.parseCIDR("2000::/3");

function scopeOf(text: string): "public" | "loopback" | "special" {
  if (!isIP(text)) return "special";
  const address = ipaddr.parse(text);
  const range = address.range();
  if (range === "loopback") return range;
  if (address instanceof ipaddr.IPv6 && !address.match(GLOBAL_UNICAST)) return "special";
  return range === "unicast" ? "public" : "special";
}

/** The addresses that may be connected to. Throws where there is none. */
function admit(hostname: string, addresses: readonly string[], allowLoopback: boolean): string[] {
  const admitted = addresses.filter((address) => {
    const scope = scopeOf(address);
    return scope === "public" || (scope === "loopback" && allowLoopback);
  });
  if (admitted.length > 0) return admitted;
  if (addresses.some((address) => scopeOf(address) === "loopback")) {
    const message = `${quote(hostname)} is this machine; set allowLoopback to reach it`;
    throw new QuadrilleError("forbidden-address", message, { option: "allowLoopback" });
  }
  throw new QuadrilleError("forbidden-address", `${quote(hostname)} has no public address`);
}

const unbracketed = ({ hostname }: URL) => (hostname.startsWith("[") ? hostname.slice(1, -1) : hostname);

/** Checks a host that is an IP address, which a socket connects to without any lookup. */
export function checkLiteralHost(url: URL, allowLoopback: boolean): void {
  const host = unbracketed(url);
  if (isIP(host)) admit(host, [host], allowLoopback);
}

/** Whether a URL names this machine, going by its spelling alone. */
export function namesLoopback(url: URL): boolean {
  const host = unbracketed(url);
  return host === "localhost" || host.endsWith(".localhost") || scopeOf(host) === "loopback";
}

/** Checks a host that names this machine, where no lookup of ours will. */
export function checkLoopbackName(url: URL, allowLoopback: boolean): void {
  if (namesLoopback(url)) admit(url.hostname, ["127.0.0.1"], allowLoopback);
}

/** A socket's `lookup`. The socket connects to the very addresses checked, so a name cannot be rebound. */
export function guardedLookup(resolve: HostResolver, allowLoopback: boolean): LookupFunction {
  const find = async (hostname: string) => {
    const addresses = await resolve(hostname);
    if (addresses.length === 0) throw new Error(`${hostname} has no address`);
    return admit(hostname, addresses, allowLoopback);
  };
  return (hostname, { all }, callback) => {
    find(hostname).then(
      (addresses) => {
        const found = addresses.map((address) => ({ address, family: isIP(address) }));
        callback(null, all ? found : (addresses[0] as string), found[0]?.family);
      },
      (error) => callback(error, []),
    );
  };
}
