const delay = (ms: number) => new Promise<void>((resolve) => setTimeout(resolve, ms));

class Bank {
  charges = 0;
  private calls = 0;

  async charge() {
    const up = ++this.calls > 3;
    if (up) this.charges++;
    await delay(10);
    return up;
  }
}

async function pay(bank: Bank, limit: number): Promise<boolean> {
  let expired = false;
  let sending = false;
  async function attempts() {
    for (let attempt = 0; attempt < 5; attempt++) {
      sending = true;
      if (await bank.charge()) return true;
      sending = false;
      if (expired) break;
      await delay(Math.random() * 200 * 2 ** attempt);
      if (expired) break;
    }
    return false;
  }
  const result = attempts();
  const deadline = delay(limit).then(() => {
    expired = true;
    return sending ? result : false;
  });
  return Promise.race([result, deadline]);
}

export async function main() {
  const bank = new Bank();
  const paid = await pay(bank, 1330);
  await delay(5000);
  if (!paid && bank.charges > 0) throw new Error("charged, but no ticket was printed");
}
