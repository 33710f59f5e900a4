let shared = 0;
function* noisy() {
  try {
    yield 1;
    yield 2;
    yield 3;
  } finally {
    console.log("closed");
  }
}

export async function main() {
  const o: any = {
    name: "o",
    who() {
      return this?.name;
    },
    nested: { list: [1, 2, 3] },
    none: null,
  };
  [shared, o.second] = noisy();
  [o.nested.list[0], o.nested.list[2]] = [o.nested.list[2], o.nested.list[0]];
  const {
    nested: {
      list: [head, ...tail],
    },
    missing = await 4,
    ["na" + "me"]: name,
    ...others
  } = o;
  console.log(shared, head, tail.join(), missing, name, Object.keys(others).join());
  ({ a: shared = 9, ...o.rest } = { b: 1 } as any);
  console.log(shared, JSON.stringify(o.rest));
  console.log(
    o?.who(),
    o.who?.(),
    (o?.who)(),
    (0, o.who)(),
    o.none?.a.b.c(shared++),
    o.absent?.(shared++),
    shared,
  );
  console.log(delete o?.second, delete o.none?.x, "second" in o, o.nested?.["list"]?.[await 1]);
  for (o.key in { p: 1, q: 2 }) console.log(o.key);
  for ({ length: shared } of ["ab", "c"]) console.log(shared);
  o.tag = function (parts: TemplateStringsArray, n: number) {
    return this.name + parts.raw.join("|") + n;
  };
  console.log(o.tag`a${shared}\n`, typeof (globalThis as any).nothing);
}
