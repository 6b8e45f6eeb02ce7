// The library is Node's streams, for browsers too.
declare module "readable-stream" {
  export { Duplex, PassThrough, Transform } from "node:stream";
}
