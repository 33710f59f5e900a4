const sum = (n: number): number => (n === 0 ? 0 : n + sum(n - 1));
const slowSum = async (n: number): Promise<number> => (n === 0 ? 0 : n + (await slowSum(n - 1)));

export async function main() {
  console.log(sum(600), await slowSum(1500));
  let chain = Promise.resolve(0);
  for (let i = 0; i < 5000; i++) chain = chain.then((n) => n + 1);
  console.log(await chain);
}
