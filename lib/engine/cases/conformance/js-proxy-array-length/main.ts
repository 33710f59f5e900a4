export async function main() {
  const list = new Proxy([1], {
    defineProperty(target, key, descriptor) {
      console.log("define", String(key));
      return Reflect.defineProperty(target, key, descriptor);
    },
  });
  list.push(2);
  console.log(list.length);
}
