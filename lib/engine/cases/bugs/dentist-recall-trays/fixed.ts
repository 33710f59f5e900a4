import { Atomic } from "go/atomic";
import { Mutex, WaitGroup } from "go/sync";
import { now, sleep } from "go/time";

type Card = { patient: string; tray: Atomic<Tray | null> };

class Tray {
  private readonly mu = new Mutex();
  private readonly cards = new Set<Card>();

  async add(card: Card) {
    await this.mu.lock();
    this.cards.add(card);
    card.tray.store(this);
    this.mu.unlock();
  }

  async remove(card: Card) {
    await this.mu.lock();
    if (this.cards.delete(card)) card.tray.store(null);
    this.mu.unlock();
  }

  async moveTo(next: Tray) {
    await this.mu.lock();
    for (const card of this.cards) {
      await next.add(card);
    }
    this.cards.clear();
    this.mu.unlock();
  }
}

async function cancel(card: Card) {
  for (let tray = card.tray.load(); tray; tray = card.tray.load()) await tray.remove(card);
}

export async function main() {
  const trays = [new Tray(), new Tray(), new Tray(), new Tray()];
  const cards = Array.from({ length: 8 }, (_, i) => ({
    patient: `patient ${i}`,
    tray: new Atomic<Tray | null>(null),
  }));
  for (const card of cards) await trays[0].add(card);
  const desk = new WaitGroup();
  desk.go(async () => {
    for (let week = 0; week < 3; week++) {
      await sleep(7);
      await trays[week].moveTo(trays[week + 1]);
    }
  });
  const cancelled = [cards[2], cards[6]];
  cancelled.forEach((card, i) =>
    desk.go(async () => {
      await sleep(i === 0 ? 10 : 21);
      await cancel(card);
    }),
  );
  await desk.wait();
  const called = cancelled.find((card) => card.tray.load() !== null);
  if (called) throw new Error(`${called.patient} cancelled, but is called on day ${now()}`);
}
