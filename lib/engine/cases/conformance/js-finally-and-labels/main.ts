async function override() {
  try {
    return await Promise.reject(new Error("lost"));
  } finally {
    return "finally wins";
  }
}
async function unwinding() {
  for (let i = 0; i < 3; i++) {
    try {
      try {
        if (i === 0) continue;
        if (i === 1) throw i;
        return "left";
      } finally {
        await null;
        console.log("inner", i);
      }
    } catch {
      console.log("caught", i);
    } finally {
      console.log("outer", i);
    }
  }
}
function* dialogue(): Generator<string, string, string> {
  try {
    while (true) console.log("heard", yield "ask");
  } catch (error) {
    yield `sorry ${error}`;
  } finally {
    console.log("bye");
  }
  return "over";
}
async function badDefault(
  n = (() => {
    throw new Error("default");
  })(),
) {}

export async function main() {
  console.log(await override(), await unwinding());
  block: {
    try {
      await null;
      break block;
    } finally {
      console.log("leaving");
    }
  }
  let n = 0;
  do {
    if (++n === 2) continue;
    console.log("n", n);
  } while (await (n < 3));
  const talk = dialogue();
  console.log(
    talk.next().value,
    talk.next("hi").value,
    talk.throw("oops").value,
    talk.next().value,
  );
  await badDefault().catch((error) => console.log("rejected", error.message));
}
