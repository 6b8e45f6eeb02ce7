// All that the blog says to the fediverse. Its users, posts and followers stay in its own tables.
import { createEngine } from "@quadrille/core";
import { createPub } from "@quadrille/pub";
import { openPostgresStore } from "@quadrille/pub/postgres";
import { as } from "@quadrille/vocab-as";
import type pg from "pg";
import { count, findPost, findUser, listPosts, type Post } from "./database.js";

const engine = createEngine({ vocabularies: [as] });

const escaped = (text: string) => text.replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`);

export async function federate(pool: pg.Pool, origin: string, allowLoopback: boolean) {
  const store = await openPostgresStore({ pool });
  const pub = createPub({
    engine,
    store,
    origin,
    allowLoopback,
    social: false,
    actors: {
      // Each function queries `client`, which is the transaction's connection where there is one.
      async get(name, { client }) {
        const user = await findUser(client, name);
        return user && engine.create(as.Person, { name: user.display_name });
      },
    },
  });

  const actorOf = (name: string) => `${origin}/users/${name}`;
  const idOf = (post: Pick<Post, "id">) => `${origin}/posts/${post.id}`;

  function audienceOf({ author, is_public }: Post) {
    const followers = `${actorOf(author)}/followers`;
    return is_public ? { to: [as.Public], cc: [followers] } : { to: [followers] };
  }

  const noteOf = (post: Post) =>
    engine.create(as.Note, {
      id: idOf(post),
      attributedTo: actorOf(post.author),
      content: `<p>${escaped(post.text)}</p>`,
      published: post.published,
      updated: post.updated,
      ...audienceOf(post),
    });

  const createOf = (post: Post) =>
    engine.create(as.Create, {
      id: `${idOf(post)}/activity`,
      actor: actorOf(post.author),
      object: noteOf(post),
      published: post.published,
      ...audienceOf(post),
    });

  // The pub shows each only to those whom it is addressed to.
  for (const [path, documentOf] of [
    ["/posts/{id}", noteOf],
    ["/posts/{id}/activity", createOf],
  ] as const) {
    pub.route(path, async ({ id }, { client }) => {
      const post = await findPost(client, id);
      return post && documentOf(post);
    });
  }

  pub.collection("/users/{name}/outbox", {
    count: ({ name }, { client, publicOnly }) =>
      count(client, "posts WHERE author = $1 AND (is_public OR NOT $2)", name, publicOnly),
    async page({ name }, { client, ...range }) {
      const posts = await listPosts(client, name, range);
      return { items: posts.map(createOf), next: posts[range.limit - 1]?.id };
    },
  });

  // Delivery reads this too. An accepted Follow adds to it, and an Undo, a Block or the follower's Delete removes.
  pub.collection("/users/{name}/followers", {
    count: ({ name }, { client }) => count(client, "followers WHERE name = $1", name),
    has: async ({ name }, actor, { client }) =>
      (await count(client, "followers WHERE name = $1 AND actor = $2", name, actor)) > 0,
    async page({ name }, { client, cursor = "", limit }) {
      const sql = "SELECT actor FROM followers WHERE name = $1 AND actor > $2 ORDER BY actor LIMIT $3";
      const items = (await client.query<{ actor: string }>(sql, [name, cursor, limit])).rows.map(
        ({ actor }) => actor,
      );
      return { items, next: items[limit - 1] };
    },
    add: ({ name }, actor, { client }) =>
      client.query("INSERT INTO followers VALUES ($1, $2) ON CONFLICT DO NOTHING", [name, actor]),
    remove: ({ name }, actor, { client }) =>
      client.query("DELETE FROM followers WHERE name = $1 AND actor = $2", [name, actor]),
  });

  // The store keeps a public reply, and applies its edits and its Delete. The blog notes only where it belongs.
  pub.inbox.on(as.Create, async (create, { transaction: { client } }) => {
    const note = create.get(as.object);
    const parent = note?.get(as.inReplyTo)?.id;
    const isPublic = note?.has(as.to, as.Public) || note?.has(as.cc, as.Public);
    if (!note?.id || !isPublic || !parent?.startsWith(`${origin}/posts/`)) return;
    const post = await findPost(client, parent.slice(`${origin}/posts/`.length));
    if (post)
      await client.query("INSERT INTO comments VALUES ($1, $2) ON CONFLICT DO NOTHING", [post.id, note.id]);
  });

  /** Tells the followers of a change, if the transaction on `client` commits. */
  function announce(change: "Create" | "Update" | "Delete", post: Post, client: pg.PoolClient) {
    const activity =
      change === "Create" ? createOf(post) : engine.create(as[change], { object: noteOf(post) });
    return pub.send(actorOf(post.author), activity, { client });
  }

  /** The comments that have not been deleted, as their authors' HTML. */
  async function commentsOn(post: Post) {
    const { rows } = await pool.query("SELECT note FROM comments WHERE post = $1 ORDER BY received", [
      post.id,
    ]);
    const notes = await Promise.all(rows.map(({ note }) => pub.get(note)));
    return notes.flatMap((note) =>
      note?.is(as.Note) ? { author: note.get(as.attributedTo)?.id, content: note.get(as.content) } : [],
    );
  }

  return { pub, store, actorOf, idOf, announce, commentsOn };
}

export type Federation = Awaited<ReturnType<typeof federate>>;
