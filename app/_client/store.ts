import { useSyncExternalStore } from "react";

/** State that outlives the components that show it, and that React can subscribe to. */
export class Store<State extends object> {
  #state: State;
  readonly #listeners = new Set<() => void>();

  constructor(readonly initial: State) {
    this.#state = initial;
  }

  get state(): State {
    return this.#state;
  }

  set(changes: Partial<State>): void {
    this.#state = { ...this.#state, ...changes };
    for (const listener of this.#listeners) listener();
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };
}

export function useStore<State extends object>(store: Store<State>): State {
  return useSyncExternalStore(
    store.subscribe,
    () => store.state,
    () => store.initial,
  );
}

const never = (): (() => void) => () => {};

/** False in the server's HTML, where nothing answers a click or a key yet. */
export function useHydrated(): boolean {
  return useSyncExternalStore(
    never,
    () => true,
    () => false,
  );
}
