function Legacy(this: any) {}

export async function main() {
  const error = new Error("first");
  error.name = "Custom";
  const bare = new Error();
  bare.message = "later";
  const o: any = {};
  o.toString = () => "own";
  o.constructor = 1;
  o.valueOf = 2;
  o.hasOwnProperty = 3;
  const counts: Record<string, number> = {};
  for (const word of ["constructor", "toString"]) counts[word] = 1;
  const list: any = [1];
  list.push = () => "mine";
  const map: any = new Map();
  map.get = () => "patched";
  Legacy.prototype.toString = () => "legacy";
  const bound: any = () => {};
  bound.call = 1;
  console.log(
    String(error),
    bare.message,
    `${o}`,
    JSON.stringify(counts),
    list.push(),
    map.get(),
    `${new (Legacy as any)()}`,
  );
}
