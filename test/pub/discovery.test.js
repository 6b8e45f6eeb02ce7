import { describe, expect, test } from "vitest";
import { ADA } from "../support/fediverse.js";
import { createWorld } from "../support/pub-world.js";

const FINGER = "https://a.test/.well-known/webfinger?resource=acct:ada@a.test";
const PROFILE_PAGE = "http://webfinger.net/rel/profile-page";

describe("WebFinger", () => {
  test("has the actor's web page and the application's links, and filters them by rel", async () => {
    const subscribe = {
      rel: "http://ostatus.org/schema/1.0/subscribe",
      template: "https://a.test/go?uri={uri}",
    };
    const { say, json } = await createWorld({ webFingerLinks: ({ id }) => (id === ADA ? [subscribe] : []) });
    const feed = { type: "Link", mediaType: "application/rss+xml", href: "https://a.test/@ada.rss" };
    await say({ type: "Update", object: { id: ADA, url: [feed, "https://a.test/@ada"] } });
    const page = { rel: PROFILE_PAGE, type: "text/html", href: "https://a.test/@ada" };
    expect((await json(FINGER)).links).toEqual([expect.objectContaining({ rel: "self" }), page, subscribe]);
    expect((await json(`${FINGER}&rel=${PROFILE_PAGE}`)).links).toEqual([page]);
    expect((await json(FINGER.replace("ada", "ann"))).links).toHaveLength(1);
  });

  test("is found through host-meta, in XRD and in JSON", async () => {
    const { get, json } = await createWorld();
    const response = await get("https://a.test/.well-known/host-meta");
    expect(response.headers.get("content-type")).toMatch(/^application\/xrd\+xml/);
    const [, template] = /<Link rel="lrdd"[^>]* template="([^"]+)"/.exec(await response.text());
    expect((await json(template.replace("{uri}", "acct:ada@a.test"))).aliases).toEqual([ADA]);
    expect((await json("https://a.test/.well-known/host-meta.json")).links).toMatchObject([
      { rel: "lrdd", template },
    ]);
  });
});

test("NodeInfo has the application's fields, and counts the users unless it is told", async () => {
  const fields = { openRegistrations: true, metadata: { nodeName: "A" } };
  const usage = { users: { activeMonth: 1 }, localPosts: 7 };
  const given = await createWorld({ nodeInfo: async () => ({ ...fields, usage }) });
  expect(await given.json("https://a.test/nodeinfo/2.1")).toMatchObject({
    ...fields,
    usage: { users: { total: 2, activeMonth: 1 }, localPosts: 7 },
  });
  const fixed = await createWorld({ nodeInfo: { usage: { users: { total: 90 } } } });
  expect(await fixed.json("https://a.test/nodeinfo/2.0")).toMatchObject({
    openRegistrations: false,
    usage: { users: { total: 90 } },
  });
});
