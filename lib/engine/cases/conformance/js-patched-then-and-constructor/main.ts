export async function main() {
  const promise = Promise.resolve(1);
  const then = promise.then;
  (promise as any).then = function (...args: any[]) {
    console.log("own then");
    return then.apply(this, args as any);
  };
  console.log(await promise);
  console.log(await new Promise((resolve) => resolve(promise)));
  await Promise.all(5 as any).catch((error) => console.log(error.name));
  await new Promise(() => {
    throw new Error("executor");
  }).catch((error) => console.log(error.message));
  console.log(await Promise.resolve(2).then(null).finally(undefined));
}
