class Base {
  label = "base";
  async greet(who: string) {
    return `${this.label} greets ${who}`;
  }
  get size() {
    return 1;
  }
  static async make() {
    return new this();
  }
}
class Child extends Base {
  static #made = 0;
  static {
    Child.#made = 10;
  }
  #secret = 1;
  label = "child";
  later = async () => super.greet("arrow");
  constructor(readonly extra = 5) {
    super();
    Child.#made++;
  }
  async greet(who: string) {
    await null;
    return (await super.greet(who)) + super.size + arguments.length;
  }
  async *all() {
    yield await super.greet("generator");
    yield this.#secret++;
    yield await this.#twice();
  }
  async #twice() {
    return (this.#secret *= 2);
  }
  static async make() {
    const made = await super.make();
    console.log(#secret in made, Child.#made);
    return made;
  }
}
async function count(..._: unknown[]) {
  const inner = async () => arguments[1];
  await null;
  return `${arguments.length} ${await inner()}`;
}

export async function main() {
  const child = (await Child.make()) as Child;
  console.log(await child.greet("you"), await child.later(), await count(1, "two", 3));
  for await (const item of child.all()) console.log(item);
  const literal = {
    __proto__: { hello: () => "proto" },
    async hello() {
      await null;
      return super.hello() + "!";
    },
  };
  console.log(await literal.hello(), Object.keys(child).join());
}
