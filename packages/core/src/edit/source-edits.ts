// Changes to JSON that copy only the path to what they change.
import { addTo, getKey, isObject, type Json, type JsonObject, NONE, setKey } from "../json/values.js";

export type Path = readonly (string | number)[];

export function valueAt(json: Json, path: Path): Json {
  return path.reduce((at, step) => (at as JsonObject | undefined)?.[step] as Json, json);
}

export function updateAt(json: Json, path: Path, change: (value: Json) => Json): Json {
  const [step, ...rest] = path;
  if (step === undefined) return change(json);
  if (Array.isArray(json))
    return json.with(step as number, updateAt(json[step as number] as Json, rest, change));
  const result = { ...(json as JsonObject) };
  setKey(result, step as string, updateAt(getKey(result, step as string) ?? null, rest, change));
  return result;
}

/** Puts some members, or none, where the key at a path is. */
export function replaceKey(json: Json, path: Path, members: readonly (readonly [string, Json])[]): Json {
  const name = path.at(-1);
  return updateAt(json, path.slice(0, -1), (parent) =>
    Object.fromEntries(
      Object.entries(parent as JsonObject).flatMap((member) => (member[0] === name ? members : [member])),
    ),
  );
}

/** The values, perhaps none, that take the place of the one at a path. Several under a key become an array. */
export interface Splice {
  readonly path: Path;
  readonly values: readonly Json[];
  /** Whether they join what an object has under the path's last key, which may be nothing yet. */
  readonly joins?: boolean | undefined;
}

/** Makes some changes in one pass, however many they are. `onCopy` is told of each object that is copied on the way. */
export function spliceAll(
  json: Json,
  splices: readonly Splice[],
  onCopy?: (copy: JsonObject, original: JsonObject) => void,
  depth = 0,
): Json {
  if (splices.length === 0) return json;
  const below = new Map<string | number | undefined, Splice[]>();
  for (const splice of splices) addTo(below, splice.path[depth], splice);
  const valuesFor = (value: Json | undefined, step: string | number): readonly Json[] => {
    const here = below.get(step) ?? NONE;
    const own = here.filter(({ path }) => path.length === depth + 1);
    const inner = here.filter(({ path }) => path.length > depth + 1);
    const values =
      own.find(({ joins }) => !joins)?.values ??
      (value === undefined ? NONE : [spliceAll(value, inner, onCopy, depth + 1)]);
    const joining = own.flatMap(({ joins, values }) => (joins ? values : NONE));
    return joining.length > 0 ? [...values.flat(), ...joining] : values;
  };
  if (Array.isArray(json)) return json.flatMap(valuesFor);
  const result: JsonObject = {};
  for (const key of new Set([...Object.keys(json as JsonObject), ...below.keys()] as string[])) {
    const values = valuesFor(getKey(json as JsonObject, key), key);
    if (values.length > 0) setKey(result, key, values.length === 1 ? (values[0] as Json) : [...values]);
  }
  onCopy?.(result, json as JsonObject);
  return result;
}

/** Removes the keys and array members at some paths. */
export const removeAll = (json: Json, paths: readonly Path[]): Json =>
  spliceAll(
    json,
    paths.map((path) => ({ path, values: NONE })),
  );

/** Puts values before or after the one at a path, which becomes an array if it stands alone. */
export function insertAt(json: Json, path: Path, values: readonly Json[], isAfter: boolean): Json {
  const index = path.at(-1);
  if (typeof index !== "number")
    return updateAt(json, path, (old) => (isAfter ? [old, ...values] : [...values, old]));
  const at = isAfter ? index + 1 : index;
  return updateAt(json, path.slice(0, -1), (array) => [
    ...(array as Json[]).slice(0, at),
    ...values,
    ...(array as Json[]).slice(at),
  ]);
}

export const isEmptyObject = (json: Json): boolean => isObject(json) && Object.keys(json).length === 0;
