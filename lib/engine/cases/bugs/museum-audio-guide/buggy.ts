import { RWMutex, WaitGroup } from "go/sync";

class Catalogue {
  private readonly mu = new RWMutex();
  private readonly rooms = new Map<string, string | null>([
    ["Harbour", "room 1"],
    ["Orchard", "room 2"],
  ]);
  private readonly notice = "being rehung";

  async apology() {
    await this.mu.rLock();
    const text = this.notice;
    this.mu.rUnlock();
    return text;
  }

  async find(painting: string) {
    await this.mu.rLock();
    const answer = this.rooms.get(painting) ?? (await this.apology());
    this.mu.rUnlock();
    return answer;
  }

  async hang(painting: string, room: string | null) {
    await this.mu.lock();
    this.rooms.set(painting, room);
    this.mu.unlock();
  }
}

export async function main() {
  const catalogue = new Catalogue();
  const museum = new WaitGroup();
  for (let visitor = 0; visitor < 3; visitor++) {
    museum.go(async () => {
      for (const painting of ["Orchard", "Harbour"]) await catalogue.find(painting);
    });
  }
  museum.go(async () => {
    await catalogue.hang("Orchard", null);
    await catalogue.hang("Orchard", "room 5");
  });
  await museum.wait();
}
