async function* fragile() {
  try {
    yield 1;
  } catch (error) {
    console.log("inside", error);
    yield Promise.reject("rejected yield");
  } finally {
    console.log("finally");
  }
}
async function* delegating() {
  try {
    yield* fragile();
  } catch (error) {
    console.log("outer", error);
  }
}
function* plain() {
  try {
    yield Promise.resolve("a");
    yield "b";
  } finally {
    console.log("plain closed");
  }
}

export async function main() {
  let ticks = Promise.resolve();
  for (let i = 0; i < 25; i++) ticks = ticks.then(() => console.log("tick", i));
  const it = delegating();
  await it.next();
  console.log((await it.throw("thrown")).done);
  await fragile().throw("unstarted").catch(log2);
  console.log((await fragile().return(Promise.resolve("early") as any)).value);
  for await (const item of plain()) {
    console.log(item);
    break;
  }
  console.log(Object.prototype.toString.call(it), it[Symbol.asyncIterator]() === it);
  await ticks;
}

function log2(error: unknown) {
  console.log("caught", error);
}
