/**
 * What the built-in methods do to the collections that they are given. Calls are matched by name
 * when compiling, and the receiver's type is checked when running, so no prototype is patched.
 */
export const enum Effect {
  Append,
  RemoveLast,
  Rearrange,
  Reorder,
  Fill,
  ReadAll,
  Slice,
  At,
  /** These stop at a match, and read no further. */
  Search,
  SearchBackwards,
  /** Reads each element as it shows it to a callback. */
  Visit,
  Concat,
  /** Makes an iterator, which reads as it goes. */
  Iterate,
  Advance,
  Lookup,
  Store,
  /** Takes time in proportion to the length of a string. */
  Text,
}

function each<T>(effect: T, names: string): [string, T][] {
  return names.split(" ").map((name) => [name, effect]);
}

export const METHOD_EFFECTS: ReadonlyMap<string, Effect> = new Map([
  ...each(Effect.Append, "push"),
  ...each(Effect.RemoveLast, "pop"),
  ...each(Effect.Rearrange, "shift unshift splice"),
  ...each(Effect.Reorder, "sort reverse copyWithin"),
  ...each(Effect.Fill, "fill"),
  ...each(Effect.ReadAll, "reduce reduceRight join flat"),
  ...each(Effect.ReadAll, "toSorted toReversed toSpliced with toString"),
  ...each(Effect.ReadAll, "union intersection difference symmetricDifference"),
  ...each(Effect.ReadAll, "isSubsetOf isSupersetOf isDisjointFrom"),
  ...each(Effect.Slice, "slice"),
  ...each(Effect.At, "at"),
  ...each(Effect.Search, "indexOf includes"),
  ...each(Effect.SearchBackwards, "lastIndexOf"),
  ...each(Effect.Visit, "find findIndex some every findLast findLastIndex"),
  ...each(Effect.Visit, "forEach map flatMap filter"),
  ...each(Effect.Advance, "next"),
  ...each(Effect.Concat, "concat"),
  ...each(Effect.Iterate, "keys values entries"),
  ...each(Effect.Lookup, "get has"),
  ...each(Effect.Store, "set add delete clear getOrInsert getOrInsertComputed"),
  ...each(Effect.Text, "split replace replaceAll toUpperCase toLowerCase repeat padStart padEnd"),
]);

/** The same for global functions, which act on their arguments. */
export const enum HelperEffect {
  ReadAll,
  /** The same, and each of its pairs. */
  ReadEntries,
  /** `ReadAll` at no cost in steps, as of a typed array's source. */
  ReadSource,
  ReadDeep,
  ReadKeys,
  Assign,
  ReadProperty,
  WriteProperty,
}

export const HELPER_EFFECTS: ReadonlyMap<string, HelperEffect> = new Map([
  ...each(HelperEffect.ReadAll, "Object.values Object.entries Array.from"),
  ...each(HelperEffect.ReadAll, "Object.groupBy Map.groupBy Set JSON.parse"),
  ...each(HelperEffect.ReadEntries, "Object.fromEntries Map"),
  ...each(HelperEffect.ReadSource, "Int8Array Int16Array Int32Array Float32Array Float64Array"),
  ...each(HelperEffect.ReadSource, "Uint8Array Uint8ClampedArray Uint16Array Uint32Array"),
  ...each(HelperEffect.ReadSource, "AggregateError Math.sumPrecise"),
  ...each(HelperEffect.ReadAll, "Promise.all Promise.allSettled Promise.any Promise.race"),
  ...each(HelperEffect.ReadDeep, "JSON.stringify structuredClone"),
  ...each(HelperEffect.ReadKeys, "Object.keys Reflect.ownKeys"),
  ...each(HelperEffect.Assign, "Object.assign"),
  ...each(HelperEffect.ReadProperty, "Object.hasOwn Reflect.get Reflect.has"),
  ...each(HelperEffect.WriteProperty, "Reflect.set Reflect.deleteProperty"),
]);

/** Built-ins that give a new string, array or object. */
export const ALLOCATES: ReadonlySet<string> = new Set(
  (
    "map flatMap filter slice splice concat flat join toSorted toReversed toSpliced with split " +
    "substring repeat replace replaceAll padStart padEnd toUpperCase toLowerCase trim trimStart " +
    "trimEnd toString toFixed match from of keys values entries fromEntries groupBy stringify parse"
  ).split(" "),
);

/** Built-ins that call a function and then go on, so their caller's state is not the callee's. */
export const CALLS_BACK: ReadonlySet<string> = new Set(
  (
    "forEach map flatMap filter reduce reduceRight find findIndex findLast findLastIndex some " +
    "every sort toSorted from groupBy replace replaceAll parse stringify getOrInsertComputed toArray"
  ).split(" "),
);
