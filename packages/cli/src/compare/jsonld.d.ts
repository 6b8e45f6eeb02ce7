// jsonld.js has no types of its own.
declare module "jsonld" {
  export { default } from "@quadrille/jsonld";
}
