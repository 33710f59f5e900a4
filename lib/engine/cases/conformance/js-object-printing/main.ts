class Point {
  x = 1;
  y = 2;
}

export async function main() {
  console.log({ a: 1, b: "two", c: [1, 2, { d: null }], "e-f": undefined });
  console.log([], {}, [[]], ["a", , "b"], new Point());
  console.log(new Map([["k", { v: 1 }]]), new Set([1, "x"]));
  const loop: any = { name: "loop" };
  loop.self = loop;
  console.log(loop, { a: { b: { c: { d: 1 } } } });
  console.log(1e21, 0.1 + 0.2, NaN, true, null, undefined, Symbol("s"), 10n);
  console.log(Math.max, Point, /a+/g, new Date(0), {
    get g() {
      return 1;
    },
  });
  console.log(new Uint8Array([1, 2]), Object.create(null), Promise.resolve(1));
  console.log();
}
