import { chan, go, select, sending } from "go";
import { Semaphore, WaitGroup } from "go/sync";
import { after, sleep } from "go/time";

class Clinic {
  private readonly rooms = new Semaphore(1);

  async admit(patience: number) {
    const granted = chan();
    const gone = chan();
    go(async () => {
      await this.rooms.acquire();
      const next = await select({ granted: sending(granted, undefined), gone });
      if (next.case === "gone") this.rooms.release();
    });
    const next = await select({ granted, timeout: after(patience) });
    if (next.case === "timeout") gone.close();
    return next.case === "granted";
  }

  async visit(patience: number) {
    if (!(await this.admit(patience))) return;
    await sleep(20);
    this.rooms.release();
  }
}

export async function main() {
  const clinic = new Clinic();
  const wg = new WaitGroup();
  wg.go(() => clinic.visit(100));
  await sleep(1);
  wg.go(() => clinic.visit(10));
  await wg.wait();
  await clinic.visit(100);
}
