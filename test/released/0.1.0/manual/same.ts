import { deepStrictEqual } from "node:assert";

// The signature keeps an assertion from narrowing types.
export const same: (actual: unknown, shown: unknown) => void = deepStrictEqual;
