export async function main() {
  const reads: (() => number)[] = [];
  for (let i = 0, first = () => i; i < 4; i++) {
    reads.push(() => i, first);
    await null;
    if (i === 1) i++;
  }
  for (var j = 0; j < 2; j++) reads.push(() => j);
  console.log(reads.map((read) => read()).join(), hoisted());
  function hoisted() {
    return "hoisted";
  }
  const early = () => late;
  try {
    early();
  } catch (error) {
    console.log((error as Error).name);
  }
  let late = 1;
  late++;
  let assigned: any;
  const peek = () => assigned;
  assigned = () => {};
  const holder = { async method(a: number, b = 1) {}, arrow: async (a: number, b: number) => {} };
  console.log(
    peek().name,
    holder.method.name,
    holder.method.length,
    holder.arrow.name,
    holder.arrow.length,
  );
  const fact = async function self(n: number): Promise<number> {
    return n ? n * (await self(n - 1)) : 1;
  };
  console.log(await fact(5), fact.name);
  switch (late) {
    case 1:
      console.log("one");
    default:
      console.log("default");
    case await 3: {
      await null;
      console.log("three");
      break;
    }
    case 4:
      console.log("four");
  }
}
