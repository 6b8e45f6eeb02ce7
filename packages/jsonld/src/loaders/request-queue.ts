import type { DocumentLoader, RemoteDocument } from "../types.js";

/** Lets the calls that ask for a URL while it is being loaded share that load. */
export class RequestQueue {
  private readonly pending = new Map<string, Promise<RemoteDocument> | RemoteDocument>();
  private loader!: DocumentLoader;

  wrapLoader(loader: DocumentLoader): (url: string) => Promise<RemoteDocument> {
    this.loader = loader;
    return (url) => this.add(url);
  }

  async add(url: string): Promise<RemoteDocument> {
    const shared = this.pending.get(url);
    if (shared) return shared;
    const request = this.loader(url);
    this.pending.set(url, request);
    try {
      return await request;
    } finally {
      this.pending.delete(url);
    }
  }
}
