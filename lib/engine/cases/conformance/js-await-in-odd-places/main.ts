export async function main() {
  class Keyed {
    [await "field"] = 1;
    static [await "make"]() {
      return "made";
    }
  }
  console.log(Object.keys(new Keyed()).join(), (Keyed as any).make());
  console.log(
    `${await 1}-${[...(await [2, 3]), await 4]}`,
    new (await Array)(await 2).length,
    typeof (await null),
    (await 2) ** 3,
    -(await 1),
  );
  for (let i = await 0; i < (await 2); i += await 1) console.log(i);
  for (const key in await { k: 1 }) console.log(key);
  try {
    throw await { code: undefined };
  } catch ({ code = await "fallback" }: any) {
    console.log(code);
  }
  const o = {
    n: 1,
    add(m: number) {
      return this.n + m;
    },
  };
  console.log(
    o.add(await 2),
    (await o).add(3),
    o[await ("add" as const)](4),
    await await Promise.resolve(5),
  );
  const arrow = async () => ({ n: await 1 });
  console.log((await arrow()).n);
  if (await 0) console.log("no");
  else if (await 1) console.log("yes");
  var hoisted = 1;
  {
    var hoisted = await 2;
  }
  console.log(hoisted);
}
