const delay = (ms: number) => new Promise<void>((resolve) => setTimeout(resolve, ms));

class Venue {
  plan = "empty";

  async put(plan: string) {
    await delay(20 + Math.random() * 280);
    if (Math.random() < 0.02) return "busy";
    this.plan = plan;
    return "saved";
  }
}

class Planner {
  private current = "empty";
  private queue: Promise<void> = Promise.resolve();
  constructor(private readonly venue: Venue) {}

  private async save(plan: string) {
    for (let attempt = 0; attempt < 3; attempt++) {
      if ((await this.venue.put(plan)) === "saved") return true;
      await delay(50);
    }
    return false;
  }

  async edit(plan: string) {
    this.current = plan;
    const saved = this.queue.then(() => this.save(this.current));
    this.queue = saved.then(() => {});
    return saved;
  }
}

export async function main() {
  const venue = new Venue();
  const planner = new Planner(venue);
  const saves: Promise<boolean>[] = [];
  for (const plan of ["rows", "horseshoe", "round tables"]) {
    saves.push(planner.edit(plan));
    await delay(400);
  }
  const allSaved = (await Promise.all(saves)).every(Boolean);
  if (allSaved && venue.plan !== "round tables") throw new Error(`the venue has ${venue.plan}`);
}
