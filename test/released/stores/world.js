// What the application that filled the stores, and the one that opens them again, have in common.
export const AS = "https://www.w3.org/ns/activitystreams";
export const PUBLIC = `${AS}#Public`;
export const HOME = "https://home.example";
export const FAR = "https://far.example";
export const [ADA, BOB, GONE] = ["ada", "bob", "gone"].map((name) => `${HOME}/users/${name}`);
export const far = (path) => `${FAR}/${path}`;
export const object = (name) => `${HOME}/objects/${name}`;
export const activity = (name) => `${HOME}/activities/${name}`;

/** The time until which one inbox has asked to be left alone. */
export const POSTPONED_UNTIL = Date.UTC(2100, 0);
const TYPE = "application/activity+json";

export const options = {
  origin: HOME,
  // A delivery is given up at this age, and the fixtures must not spoil.
  maxDeliveryAge: 100 * 365 * 86_400_000,
  authenticateClient: (request) => request.headers.get("x-client") ?? undefined,
  authenticateServer: (request) => request.headers.get("x-server") ?? undefined,
};

/** An actor of the other server. Only `sharer` has a shared inbox. */
export const farActor = (name) => ({
  "@context": AS,
  id: far(name),
  type: "Person",
  inbox: far(`${name}/inbox`),
  ...(name === "sharer" && { endpoints: { sharedInbox: far("inbox") } }),
});

/** Posts an activity of the other server's to the shared inbox, and gives the status. */
export async function receive(pub, name, path, fields) {
  const body = JSON.stringify({ "@context": AS, id: far(path), actor: far(name), ...fields });
  const headers = { "content-type": TYPE, "x-server": far(name) };
  return (await pub.handle(new Request(`${HOME}/inbox`, { method: "POST", headers, body }))).status;
}

/** A GET by a local actor's client, by a remote actor, or by nobody. */
export function get(pub, url, viewer) {
  const identity = viewer && { [viewer.startsWith(HOME) ? "x-client" : "x-server"]: viewer };
  return pub.handle(new Request(url, { headers: { accept: TYPE, ...identity } }));
}
