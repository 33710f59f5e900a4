const delay = (ms: number) => new Promise<void>((resolve) => setTimeout(resolve, ms));

const KEPT_FOR = 3000;
const TRAVEL = 3;

class Line {
  private up = true;
  private hangUp?: ReturnType<typeof setTimeout>;

  async say(words: string) {
    await delay(TRAVEL);
    if (!this.up) throw new Error(`the line went dead before "${words}"`);
    clearTimeout(this.hangUp);
    this.hangUp = setTimeout(() => (this.up = false), KEPT_FOR);
  }
}

class Intercom {
  private line?: Line;
  private lastUsed = 0;

  async say(words: string) {
    if (!this.line || Date.now() - this.lastUsed >= KEPT_FOR - 500) this.line = new Line();
    await this.line.say(words);
    this.lastUsed = Date.now();
  }
}

export async function main() {
  const intercom = new Intercom();
  await intercom.say("parcel for flat 4");
  await delay(Math.random() * 5000);
  await intercom.say("leave it by the door");
}
