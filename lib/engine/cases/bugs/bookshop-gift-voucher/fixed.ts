const delay = (ms: number) => new Promise<void>((resolve) => setTimeout(resolve, ms));

class Ledger {
  private readonly spent = new Set<string>();

  async isSpent(voucher: string) {
    await delay(2);
    return this.spent.has(voucher);
  }

  async spend(voucher: string) {
    await delay(2);
    const first = !this.spent.has(voucher);
    this.spent.add(voucher);
    return first;
  }
}

export async function main() {
  const ledger = new Ledger();
  async function checkout(voucher: string) {
    await delay(Math.random() * 1200);
    await delay(50 + Math.random() * 200);
    if (await ledger.isSpent(voucher)) return 0;
    if (!(await ledger.spend(voucher))) return 0;
    return 10;
  }
  const discounts = await Promise.all(["spring", "birthday", "spring", "prize"].map(checkout));
  const total = discounts.reduce((sum, discount) => sum + discount);
  if (total !== 30) throw new Error(`three vouchers gave ${total} off`);
}
