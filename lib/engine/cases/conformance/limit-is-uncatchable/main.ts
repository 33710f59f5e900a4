export async function main() {
  try {
    for (;;) {}
  } catch {
    console.log("caught");
  }
}
