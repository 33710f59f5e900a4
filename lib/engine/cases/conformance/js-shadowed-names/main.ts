export async function main() {
  const Promise = "mine";
  const Symbol = 1;
  let undefinedish;
  const Object = { keys: () => "own" };
  const globalThis = 2;
  const Reflect = 3;
  const Array = 4;
  const Map = 5;
  await null;
  const read = async () => {
    for await (const n of [1]) undefinedish = n;
    return Promise;
  };
  const { a, ...rest } = { a: 1, b: 2 };
  console.log(
    await read(),
    Symbol,
    Object.keys(),
    globalThis,
    Reflect,
    Array,
    Map,
    undefinedish,
    a,
    rest.b,
  );
  let $ = 1,
    _ = 2,
    $$ = 3,
    _a = 4,
    $t = 5,
    __rt = 6;
  const sum = () => $++ + _++ + $$++ + _a++ + $t++ + __rt++;
  console.log(sum(), sum());
}
