import type { Kinds, Properties, Recorder } from "go/mock";
import type { TB } from "go/testing";
import { expectationOf } from "./expectation";
import { MockedMethod } from "./mocked-method";

/** Expectations are reached only through this, so code that is handed a mock can only call it. */
export class Controller {
  readonly #t: TB;
  readonly #methods: MockedMethod[] = [];
  readonly #recorders = new WeakMap<object, Record<PropertyKey, unknown>>();

  constructor(t: TB) {
    if (typeof t?.cleanup !== "function") throw new TypeError("a Controller is made from t");
    this.#t = t;
    t.cleanup(() => {
      // An unexpected call stops its task, so the calls after it had no chance to come.
      if (this.#methods.some((method) => method.hadUnexpectedCall)) return;
      for (const method of this.#methods) method.reportMissing();
    });
  }

  mock<I extends object>(name: string, methods: Kinds<I>, ...[properties]: Properties<I>): I {
    const made: Record<PropertyKey, unknown> = { ...(properties as object | undefined) };
    for (const key of Reflect.ownKeys(methods)) {
      const kind: unknown = Reflect.get(methods, key);
      if (kind !== "sync" && kind !== "async") {
        throw new TypeError(`${name}.${String(key)} must be "sync" or "async"`);
      }
      made[key] = this.#add(made, name, key, kind === "async");
    }
    return made as I;
  }

  method<M extends object, Key extends keyof M>(mock: M, key: Key): M[Key] {
    return this.#add(mock, mock.constructor.name, key, false) as M[Key];
  }

  asyncMethod<M extends object, Key extends keyof M>(mock: M, key: Key): M[Key] {
    return this.#add(mock, mock.constructor.name, key, true) as M[Key];
  }

  expect<M extends object>(mock: M): Recorder<M> {
    const recorder = this.#recorders.get(mock);
    if (!recorder) throw new TypeError("expect() takes a mock that was made with this Controller");
    return { ...recorder } as Recorder<M>;
  }

  satisfied(): boolean {
    return this.#methods.every((method) => method.isSatisfied);
  }

  #add(mock: object, name: string, key: PropertyKey, isAsync: boolean): unknown {
    const label = typeof key === "symbol" ? `${name}[${key.description}]` : `${name}.${key}`;
    const method = new MockedMethod(this.#t, label);
    this.#methods.push(method);
    this.#recorders.set(mock, {
      ...this.#recorders.get(mock),
      [key]: (...wants: unknown[]) => expectationOf(method.expect(wants)),
    });
    if (isAsync) return (...args: unknown[]) => method.callAsync(args);
    return (...args: unknown[]) => method.call(args);
  }
}
