import { go } from "go";
import { Atomic } from "go/atomic";

// The business owns ten crates.
const depot = new Atomic(10);
const shop = new Atomic(0);

async function restock(crates: number): Promise<void> {
  depot.add(-crates);
  shop.add(crates);
}

export async function main(): Promise<void> {
  go(() => restock(4), "van");
  const inDepot = depot.load();
  const inShop = shop.load();
  console.log("crates:", inDepot + inShop);
}
