export { readShapes, type Shapes, type ShapesOptions } from "./shapes.js";
