// What the playground shares with the command line. It is no promise to users, and may change in any release.
// It runs in a browser, so it imports nothing of Node's.
export {
  disjointTypes,
  prefixedNameOf,
  prefixedNames,
  propertiesOf,
  showLiteral,
  typesOf,
  valuesOf,
} from "./display/views.js";
export { BUILT_IN } from "./vocabularies/built-in.js";
