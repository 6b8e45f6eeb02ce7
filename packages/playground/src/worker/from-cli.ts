// What the page shares with the command line, which ships it. It is imported by path: as a dependency, the command
// line would make pnpm warn in a new clone that its program is not built yet.
export {
  descriptionOf,
  disjointTypes,
  prefixedNameOf,
  prefixedNames,
  propertiesOf,
  showLiteral,
  typesOf,
  valuesOf,
} from "../../../cli/src/display/views.js";
export { BUILT_IN } from "../../../cli/src/vocabularies/built-in.js";
