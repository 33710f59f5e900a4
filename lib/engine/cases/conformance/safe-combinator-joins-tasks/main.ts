import { go } from "go";

function spawn(body: () => void) {
  return new Promise<void>((resolve, reject) =>
    go(() => {
      try {
        body();
        resolve();
      } catch (error) {
        reject(error);
      }
    }),
  );
}

export async function main() {
  const out = [0, 0, 0, 0];
  await Promise.all([spawn(() => out[0]++), spawn(() => out[1]++)]);
  await Promise.allSettled([
    spawn(() => {
      out[2]++;
      throw new Error("x");
    }),
    spawn(() => out[3]++),
  ]);
  console.log(out.join());
}
