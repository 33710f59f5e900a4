const later = (ms: number, body: () => void) => void setTimeout(body, ms);
const between = (low: number, high: number) => low + Math.floor(Math.random() * (high - low + 1));

class Link {
  onClose = () => {};
  onReply = (_id: number) => {};
  send(id: number) {
    later(between(2, 6), () => this.onReply(id));
  }
  close() {
    later(between(1, 60), () => this.onClose());
  }
}

class Monitor {
  private link: Link | null = null;
  private readonly pending = new Map<number, (heard: boolean) => void>();
  private nextId = 0;

  async tune() {
    this.link?.close();
    this.link = null;
    await new Promise<void>((resolve) => later(between(40, 120), resolve));
    const link = new Link();
    link.onReply = (id) => {
      this.pending.get(id)?.(true);
      this.pending.delete(id);
    };
    link.onClose = () => {
      for (const settle of this.pending.values()) settle(false);
      this.pending.clear();
    };
    this.link = link;
  }

  listen() {
    return new Promise<boolean>((resolve) => {
      this.pending.set(++this.nextId, resolve);
      this.link?.send(this.nextId);
    });
  }
}

export async function main() {
  const monitor = new Monitor();
  for (const room of ["nursery", "landing", "garden"]) {
    await monitor.tune();
    if (!(await monitor.listen())) throw new Error(`no sound from the ${room}`);
  }
}
