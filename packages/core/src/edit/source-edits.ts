// Changes to JSON that copy only the path to what they change.
import { addTo, getKey, isObject, type Json, type JsonObject, NONE, setKey } from "../json/values.js";

export type Path = readonly (string | number)[];

export function valueAt(json: Json, path: Path): Json {
  return path.reduce((at, step) => (at as JsonObject)[step] as Json, json);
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

/** Removes the keys and array members at some paths, in one pass however many they are. */
export function removeAll(json: Json, paths: readonly Path[]): Json {
  if (paths.length === 0) return json;
  const below = new Map<string | number | undefined, Path[]>();
  for (const [step, ...rest] of paths) addTo(below, step, rest);
  const stays = (step: string | number): boolean => !below.get(step)?.some((path) => path.length === 0);
  const rest = (value: Json, step: string | number): Json => removeAll(value, below.get(step) ?? NONE);
  if (Array.isArray(json))
    return json.flatMap((value, index) => (stays(index) ? [rest(value, index)] : NONE));
  const result: JsonObject = {};
  for (const [key, value] of Object.entries(json as JsonObject))
    if (stays(key)) setKey(result, key, rest(value, key));
  return result;
}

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
