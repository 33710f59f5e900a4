interface Slot {
  /** Absent where the method is inherited. */
  original: PropertyDescriptor | undefined;
  /** The replacements that stand, oldest first. They may be taken away in any order. */
  layers: unknown[];
}

const slots = new WeakMap<object, Map<PropertyKey, Slot>>();

/** Puts `value` in a property's place, and gives the function that takes it away again. */
export function replace(target: object, key: PropertyKey, value: unknown): () => void {
  const ofTarget = slots.get(target) ?? new Map<PropertyKey, Slot>();
  const { original, layers } = ofTarget.get(key) ?? {
    original: Object.getOwnPropertyDescriptor(target, key),
    layers: [],
  };
  // Assignment would fail on a method that is inherited from a frozen prototype.
  const install = (layer: unknown): boolean =>
    Reflect.defineProperty(target, key, {
      value: layer,
      writable: true,
      enumerable: original?.enumerable ?? false,
      configurable: original?.configurable ?? true,
    });
  if (!install(value)) {
    throw new TypeError(
      `${String(key)} cannot be replaced, since its owner is a module, a built-in or frozen: ` +
        "hand the code an object of your own",
    );
  }
  layers.push(value);
  slots.set(target, ofTarget.set(key, { original, layers }));

  return () => {
    if (!layers.includes(value)) return;
    layers.splice(layers.indexOf(value), 1);
    if (layers.length > 0) return void install(layers.at(-1));
    ofTarget.delete(key);
    if (original) Reflect.defineProperty(target, key, original);
    else Reflect.deleteProperty(target, key);
  };
}
