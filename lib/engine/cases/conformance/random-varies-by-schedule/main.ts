export async function main() {
  console.log(Math.floor(Math.random() * 3));
}
