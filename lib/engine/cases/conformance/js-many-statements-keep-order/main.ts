const trail: string[] = [];
let count = 0;
async function burst(name: string) {
  for (let i = 0; i < 2; i++) {
    count++;
    if (count > 0) trail.push(name + count);
  }
  await null;
  count += 10;
  trail.push(name + count);
  return count;
}

export async function main() {
  const a = burst("a");
  trail.push("between");
  queueMicrotask(() => trail.push("micro"));
  const all = [1, 2].map((n) => burst(`m${n}`));
  trail.push("end");
  await Promise.all([a, ...all]);
  console.log(trail.join(" "));
}
