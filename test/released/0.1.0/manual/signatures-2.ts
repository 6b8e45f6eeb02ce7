import { same } from "./same.js";
import { generateKeyPairSync } from "node:crypto";
import { createDoubleKnock } from "@quadrille/signatures";

const key = {
  id: "https://a.example/users/ada#main-key",
  ...generateKeyPairSync("rsa", { modulusLength: 2048 }),
};
const knock = createDoubleKnock();

// A server that takes RFC 9421 alone.
const statuses: number[] = [];
function server(request: Request): Response {
  const status = request.headers.has("signature-input") ? 202 : 401;
  statuses.push(status);
  return new Response(null, { status });
}

// With the client of @quadrille/remote: knock(key, (sign) => client(inbox, { method: "POST", body, sign }))
const request = new Request("https://b.example/inbox", { method: "POST", body: "{}" });
await knock(key, async (sign) => server(await sign(request)));
await knock(key, async (sign) => server(await sign(request)));
same(statuses, [401, 202, 202]);
