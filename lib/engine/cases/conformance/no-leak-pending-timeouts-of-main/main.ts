export async function main() {
  setTimeout(() => console.log("never"), 9e8);
  setInterval(() => {}, 600_000);
  console.log("done");
}
