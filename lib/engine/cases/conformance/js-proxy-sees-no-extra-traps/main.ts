// Watching memory must leave no trace in the program: no extra trap, key or conversion.
export async function main() {
  const traps: string[] = [];
  const handler = new Proxy(
    {},
    {
      get:
        (_, trap: string) =>
        (...args: unknown[]) => {
          traps.push(`${trap}:${typeof args[1] === "object" ? "" : String(args[1])}`);
          return (Reflect as any)[trap](...args);
        },
    },
  );
  const flush = () => console.log(traps.splice(0).join(" "));
  const object = new Proxy<any>({ a: 1 }, handler);
  object.a++;
  object.b = object.a;
  delete object.a;
  console.log("b" in object);
  flush();
  console.log(JSON.stringify({ ...object }));
  flush();
  const list = new Proxy<number[]>([1, 2], handler);
  list[0] = list[1];
  for (const n of list) console.log(n);
  flush();
  const key = {
    toString() {
      console.log("converted");
      return "k";
    },
  };
  const plain: any = {};
  plain[key as any] = 1;
  console.log(plain[key as any], Reflect.ownKeys(plain).length);
  const frozen = Object.freeze({ n: 1 }) as { n: number };
  try {
    frozen.n++;
  } catch (error) {
    console.log((error as Error).name, frozen.n);
  }
}
