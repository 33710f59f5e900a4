import { Mutex, WaitGroup } from "go/sync";

type Heading = "north" | "south";

class Tunnel {
  private readonly logbook = new Mutex();
  private readonly staff = new Mutex();
  private readonly boats = { north: 0, south: 0 };

  private async sign(heading: Heading, entry: () => unknown) {
    const logbook = this.logbook;
    await logbook.lock();
    await entry();
    logbook.unlock();
  }

  async pass(heading: Heading) {
    await this.sign(heading, async () => {
      if (++this.boats[heading] === 1) await this.staff.lock();
    });
    await this.sign(heading, () => {
      if (--this.boats[heading] === 0) this.staff.unlock();
    });
  }
}

export async function main() {
  const tunnel = new Tunnel();
  const canal = new WaitGroup();
  canal.go(() => tunnel.pass("north"));
  canal.go(() => tunnel.pass("south"));
  for (const boat of ["Heron", "Teal"]) canal.go(() => console.log(`${boat} stays moored`));
  await canal.wait();
}
