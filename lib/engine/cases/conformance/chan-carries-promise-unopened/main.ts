import { chan } from "go";

export async function main() {
  const ch = chan<unknown>(3);
  await ch.send(undefined);
  await ch.send(new Promise(() => {}));
  ch.close();
  console.log(
    (await ch.recvOk())[1],
    (await ch.recvOk())[0] instanceof Promise,
    (await ch.recvOk())[1],
    ch.length,
    ch.capacity,
  );
}
