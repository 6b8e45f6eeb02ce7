/** Whether this is Cloudflare's workerd, which has only part of Node's interface. Core itself never asks. */
export const isWorkerd = (): boolean =>
  (globalThis as { navigator?: { userAgent?: string } }).navigator?.userAgent === "Cloudflare-Workers";
