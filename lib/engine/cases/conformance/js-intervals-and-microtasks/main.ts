export async function main() {
  const cancelled = setTimeout(() => console.log("never"), 5);
  clearTimeout(cancelled);
  await new Promise<void>((resolve) => {
    let n = 0;
    const interval = setInterval(
      (step: number) => {
        console.log("interval", (n += step));
        queueMicrotask(() => console.log("microtask", n));
        if (n === 3) {
          clearInterval(interval);
          resolve();
        }
      },
      5,
      1,
    );
  });
  setTimeout(async () => {
    console.log("first");
    await null;
    await null;
    console.log("first again");
    clearTimeout(third);
  }, 10);
  setTimeout(() => console.log("second"), 10);
  const third = setTimeout(() => console.log("third"), 10);
  await new Promise((resolve) => setTimeout(resolve, 60));
}
