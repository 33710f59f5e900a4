const delay = (ms: number) => new Promise<void>((resolve) => setTimeout(resolve, ms));

class Gate {
  private code = 1;

  async exchange(code: number) {
    await delay(20 + Math.random() * 60);
    if (code !== this.code) throw new Error(`code ${code} has been used`);
    return ++this.code;
  }
}

class Fob {
  private saved = { code: 1, fresh: false };
  private renewing: Promise<number> | null = null;
  constructor(private readonly gate: Gate) {}

  async open() {
    if (this.saved.fresh) return;
    this.renewing ??= this.gate.exchange(this.saved.code);
    const code = await this.renewing;
    this.renewing = null;
    await delay(3);
    this.saved = { code, fresh: true };
  }
}

export async function main() {
  const fob = new Fob(new Gate());
  await Promise.all(
    ["shed", "tap", "compost"].map(async () => {
      await delay(Math.random() * 1500);
      await fob.open();
    }),
  );
}
