const delay = (ms: number) => new Promise<void>((resolve) => setTimeout(resolve, ms));
const roundTrip = () => delay(1 + Math.random() * 8);

type Sign = { name: string; since: number };

class BookingServer {
  private sign: Sign | null = { name: "yesterday's class", since: Date.now() - 86_400_000 };

  async hang(name: string) {
    await roundTrip();
    if (this.sign) return false;
    this.sign = { name, since: Date.now() };
    return true;
  }

  async read() {
    await roundTrip();
    return this.sign;
  }

  async takeDown(only?: Sign) {
    await roundTrip();
    if (!only || only === this.sign) this.sign = null;
  }
}

async function book(server: BookingServer, name: string) {
  if (await server.hang(name)) return true;
  const sign = await server.read();
  if (sign && Date.now() - sign.since < 3_600_000) return false;
  if (sign) await server.takeDown();
  return server.hang(name);
}

export async function main() {
  const server = new BookingServer();
  const inside: string[] = [];
  await Promise.all(
    ["Oda", "Piet"].map(async (name) => {
      await delay(Math.random() * 150);
      if (await book(server, name)) inside.push(name);
    }),
  );
  if (inside.length > 1) throw new Error(`${inside.join(" and ")} both have the darkroom`);
}
