import { Mutex, WaitGroup } from "go/sync";

type Stay = { overdue: boolean; left: boolean };

class Campsite {
  occupied = 0;
  private readonly office = new Mutex();
  private readonly desk = new Mutex();
  private readonly stays = new Map<string, Stay>();

  constructor(campers: string[]) {
    for (const camper of campers) this.stays.set(camper, { overdue: false, left: false });
    this.occupied = campers.length;
  }

  private async vacate(stay: Stay) {
    await this.office.lock();
    if (!stay.left) this.occupied--;
    stay.left = true;
    this.office.unlock();
  }

  private async lookUp(camper: string) {
    await this.desk.lock();
    const stay = this.stays.get(camper);
    this.desk.unlock();
    return stay;
  }

  async markOverdue(camper: string) {
    const stay = await this.lookUp(camper);
    await this.office.lock();
    if (stay && !stay.left) stay.overdue = true;
    this.office.unlock();
  }

  async checkOut(camper: string) {
    const stay = await this.lookUp(camper);
    if (!stay) return;
    await this.vacate(stay);
    await this.desk.lock();
    this.stays.delete(camper);
    this.desk.unlock();
  }

  async closeForWinter() {
    await this.desk.lock();
    for (const stay of this.stays.values()) await this.vacate(stay);
    this.stays.clear();
    this.desk.unlock();
  }
}

export async function main() {
  const site = new Campsite(["Ruiz", "Sato", "Toft"]);
  const day = new WaitGroup();
  day.go(() => site.checkOut("Sato"));
  day.go(() => site.closeForWinter());
  day.go(() => site.markOverdue("Sato"));
  await day.wait();
  if (site.occupied !== 0) throw new Error(`${site.occupied} pitches are occupied`);
}
