const delay = (ms: number) => new Promise<void>((resolve) => setTimeout(resolve, ms));

class Link {
  onclose = () => {};
  onreply = (_id: number) => {};

  ask(id: number) {
    setTimeout(() => this.onreply(id), 2 + Math.random() * 6);
  }

  close() {
    setTimeout(() => this.onclose(), Math.random() * 120);
  }
}

class Monitor {
  private link?: Link;
  private nextId = 0;
  private readonly pending = new Map<number, PromiseWithResolvers<void>>();

  async tune() {
    this.link?.close();
    const link = (this.link = new Link());
    link.onreply = (id) => {
      this.pending.get(id)?.resolve();
      this.pending.delete(id);
    };
    link.onclose = () => {
      if (this.link !== link) return;
      for (const request of this.pending.values()) request.reject(new Error("the link closed"));
      this.pending.clear();
    };
    await delay(20 + Math.random() * 200);
  }

  listen() {
    const request = Promise.withResolvers<void>();
    this.pending.set(++this.nextId, request);
    this.link!.ask(this.nextId);
    return request.promise;
  }
}

export async function main() {
  const monitor = new Monitor();
  for (const room of ["nursery", "garden"]) {
    await monitor.tune();
    await monitor.listen();
    console.log(`${room}: all quiet`);
  }
}
