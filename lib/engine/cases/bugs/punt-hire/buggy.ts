const delay = (ms: number) => new Promise<void>((resolve) => setTimeout(resolve, ms));

class Boathouse {
  launched = 0;
  private hired = 0;
  private readonly moored: number[] = [];
  constructor(private readonly licence: number) {}

  async hire(): Promise<number | null> {
    const punt = this.moored.pop();
    if (punt !== undefined) {
      await delay(3); // Bail it out.
      this.hired++;
      return punt;
    }
    if (this.hired >= this.licence) return null;
    this.hired++;
    return ++this.launched;
  }

  giveBack(punt: number) {
    this.hired--;
    this.moored.push(punt);
  }
}

export async function main() {
  const boathouse = new Boathouse(2);
  async function party() {
    await delay(Math.random() * 300);
    const punt = await boathouse.hire();
    if (punt === null) return;
    await delay(30 + Math.random() * 30);
    boathouse.giveBack(punt);
  }
  await Promise.all(Array.from({ length: 5 }, party));
  if (boathouse.launched > 2) throw new Error(`${boathouse.launched} punts on a licence for 2`);
}
