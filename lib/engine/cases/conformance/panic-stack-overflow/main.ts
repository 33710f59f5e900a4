function depth(n: number): number {
  return depth(n + 1) + 1;
}

export async function main() {
  console.log(depth(0));
}
