const delay = (ms: number) => new Promise<void>((resolve) => setTimeout(resolve, ms));

class Server {
  items = ["milk", "rice", "soap", "tea"];

  async remove(item: string) {
    await delay(30 + Math.random() * 300);
    if (Math.random() < 0.02) throw new Error("try again later");
    this.items = this.items.filter((other) => other !== item);
    return [...this.items];
  }
}

class List {
  items: string[];
  constructor(private readonly server: Server) {
    this.items = [...server.items];
  }

  async tick(item: string) {
    const before = this.items;
    this.items = this.items.filter((other) => other !== item);
    try {
      this.items = await this.server.remove(item);
    } catch {
      this.items = before;
    }
  }
}

export async function main() {
  const server = new Server();
  const list = new List(server);
  const first = list.tick("milk");
  await delay(150);
  await Promise.all([first, list.tick("soap")]);
  const ghosts = list.items.filter((item) => !server.items.includes(item));
  if (ghosts.length > 0) throw new Error(`${ghosts} came back`);
}
