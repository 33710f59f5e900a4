const delay = (ms: number) => new Promise<void>((resolve) => setTimeout(resolve, ms));
const hop = () => delay(2 + Math.random() * 20);

class FrontDesk {
  private valid = 1;

  async opens(code: number) {
    await hop();
    const accepted = code === this.valid;
    await hop();
    return accepted;
  }

  async recode() {
    await hop();
    const code = ++this.valid;
    await hop();
    return code;
  }
}

class FamilyPass {
  private code = 0;
  private renewal?: Promise<void>;
  constructor(private readonly desk: FrontDesk) {}

  private renew() {
    return (this.renewal ??= this.desk.recode().then((code) => {
      this.code = code;
      this.renewal = undefined;
    }));
  }

  async open(door: string) {
    const tried = this.code;
    if (await this.desk.opens(tried)) return;
    if (this.code === tried) await this.renew();
    if (!(await this.desk.opens(this.code))) throw new Error(`locked out of the ${door}`);
  }
}

export async function main() {
  const pass = new FamilyPass(new FrontDesk());
  await Promise.all(
    ["pool", "gym", "lift"].map(async (door) => {
      await delay(Math.random() * 400);
      await pass.open(door);
    }),
  );
}
