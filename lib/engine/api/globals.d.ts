// What the sandbox offers beyond ECMAScript. It has no DOM, network, files or real clock.

/** Prints to the run's output. A call is one step, so tasks may share it freely. */
declare const console: {
  /** Prints its arguments with a space between them, and ends the line. */
  log(...parts: unknown[]): void;
  /** The same as `log`. */
  info(...parts: unknown[]): void;
  /** The same as `log`. */
  warn(...parts: unknown[]): void;
  /** The same as `log`. It does not fail the run. */
  error(...parts: unknown[]): void;
  /** The same as `log`. */
  debug(...parts: unknown[]): void;
};

/** The virtual clock. */
declare const performance: {
  /** The time in milliseconds, as `now` of `go/time` gives it. */
  now(): number;
  /** What `Date.now()` gave when the program began. */
  readonly timeOrigin: number;
};

/**
 * Calls `callback` after `delay` virtual milliseconds, in the task that set it.
 *
 * ```ts
 * await new Promise((resolve) => setTimeout(resolve, 100));
 * console.log("later"); // prints later
 * ```
 */
declare function setTimeout<Args extends unknown[]>(
  callback: (...args: Args) => void,
  delay?: number,
  ...args: Args
): number;
/** The same, for a callback such as a promise's `resolve`, whose argument can be left out. */
declare function setTimeout(callback: (value: void) => void, delay?: number): number;

/**
 * Calls off a `setTimeout`.
 *
 * ```ts
 * const reminder = setTimeout(() => console.log("never"), 100);
 * clearTimeout(reminder);
 * ```
 */
declare function clearTimeout(id: number | undefined): void;

/**
 * Calls `callback` every `delay` virtual milliseconds, in the task that set it, until cleared.
 *
 * ```ts
 * let beats = 0;
 * const pulse = setInterval(() => beats++, 100);
 * await sleep(350);
 * clearInterval(pulse);
 * console.log(beats); // prints 3
 * ```
 */
declare function setInterval<Args extends unknown[]>(
  callback: (...args: Args) => void,
  delay?: number,
  ...args: Args
): number;

/**
 * Ends a `setInterval`.
 *
 * ```ts
 * const pulse = setInterval(() => clearInterval(pulse), 100);
 * await sleep(150);
 * ```
 */
declare function clearInterval(id: number | undefined): void;

/**
 * Calls `callback` in this task, once the code now running has returned or awaited.
 *
 * ```ts
 * const order = ["now"];
 * queueMicrotask(() => order.push("soon"));
 * await sleep(1);
 * console.log(order.join()); // prints now,soon
 * ```
 */
declare function queueMicrotask(callback: () => void): void;

/**
 * A deep copy, which another task can change without a race. Throws on a function or a symbol.
 *
 * ```ts
 * const basket = { items: ["tea"] };
 * structuredClone(basket).items.push("jam");
 * console.log(basket.items.length); // prints 1
 * ```
 */
declare function structuredClone<T>(value: T): T;

/**
 * Encodes as Base64 a string whose character codes are all below 256.
 *
 * ```ts
 * console.log(btoa("tea")); // prints dGVh
 * ```
 */
declare function btoa(text: string): string;

/**
 * Decodes Base64, giving one character a byte.
 *
 * ```ts
 * console.log(atob("dGVh")); // prints tea
 * ```
 */
declare function atob(encoded: string): string;
