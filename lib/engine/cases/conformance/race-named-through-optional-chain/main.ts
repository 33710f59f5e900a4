import { go } from "go";

export function main() {
  const shop: { items?: number[] } = { items: [] };
  go(() => shop.items?.push(1));
  shop.items?.push(2);
}
