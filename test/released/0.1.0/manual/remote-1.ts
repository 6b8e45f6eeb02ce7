import { same } from "./same.js";
import { createHttpClient } from "@quadrille/remote";

const client = createHttpClient({
  sign: async (request) => new Request(request, { headers: [...request.headers, ["signature", "..."]] }),
  // Stands in for the network.
  transport: async (request) => new Response(null, { status: request.headers.has("signature") ? 202 : 401 }),
});

const response = await client("https://social.example/inbox", { method: "POST", body: "{}" });
same(response.status, 202);
const refusal = await client("http://10.0.0.1/").catch((error) => error);
same(refusal.code, "forbidden-address");
