import { errorAt, here } from "go/internal";
import { type T, test } from "go/testing";

const HOOKS = ["setupSuite", "tearDownSuite", "setupTest", "tearDownTest"];
const TEST_NAME = /^test(?![a-z])/;

type Methods = Record<string, ((t: T) => unknown) | undefined>;

/** A base class's come first, and each class's are in the order in which it declares them. */
function methodNames(owner: object | null): string[] {
  if (owner === null || owner === Object.prototype) return [];
  const own = Object.entries(Object.getOwnPropertyDescriptors(owner))
    .filter(([, { value }]) => typeof value === "function")
    .map(([name]) => name);
  return [...new Set([...methodNames(Object.getPrototypeOf(owner)), ...own])];
}

/** Something that would otherwise be left out in silence. */
function mistakeIn(Class: object, names: string[]): string | undefined {
  for (const hook of HOOKS) {
    const near = names.find((name) => name !== hook && name.toLowerCase() === hook.toLowerCase());
    if (near) return `${near} would never run: name it ${hook}`;
    if (hook in Class) return `${hook} would never run: it must not be static`;
  }
  if (names.some((name) => TEST_NAME.test(name))) return undefined;
  return "the suite has no tests: name a method like testSomething";
}

export function suite(name: string, Class: new () => object): void {
  if (typeof Class !== "function") throw new TypeError("suite() takes a name and a class");
  const place = here();
  test(name, async (t) => {
    const instance = new Class() as Methods;
    const names = methodNames(instance);
    const mistake = mistakeIn(Class, names);
    if (mistake) return errorAt(t, place, mistake);

    await instance.setupSuite?.(t);
    t.cleanup(() => instance.tearDownSuite?.(t));
    for (const method of names.filter((each) => TEST_NAME.test(each))) {
      await t.run(method, async (t) => {
        await instance.setupTest?.(t);
        t.cleanup(() => instance.tearDownTest?.(t));
        await instance[method]?.(t);
      });
    }
  });
}
