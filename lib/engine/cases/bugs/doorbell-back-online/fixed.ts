const jitter = (base: number) => Math.ceil(base * (0.5 + Math.random()));
const pause = (ms: number) => new Promise<void>((resolve) => setTimeout(resolve, ms));

class Doorbell {
  lines = 0;
  private retry?: ReturnType<typeof setTimeout>;
  private dialling = false;
  private backoff = 100;
  constructor(private readonly wifi: () => boolean) {}

  async connect() {
    if (this.lines > 0) return;
    this.dialling = true;
    const reachable = this.wifi();
    await pause(jitter(6));
    this.dialling = false;
    if (reachable) this.lines++;
    else this.retry = setTimeout(() => this.connect(), jitter((this.backoff *= 2)));
  }

  async online() {
    if (this.dialling) return;
    clearTimeout(this.retry);
    await this.connect();
  }
}

export async function main() {
  let wifi = false;
  const bell = new Doorbell(() => wifi);
  await bell.connect();
  await pause(jitter(700));
  wifi = true;
  await bell.online();
  await pause(10_000);
  if (bell.lines !== 1) throw new Error(`the bell has ${bell.lines} lines open`);
}
