import type { Machines, Page } from "./machines";

/** One task, which keeps at most four pages between scan and store. */
export async function digitise(
  pages: Page[],
  machines: Machines,
): Promise<void> {
  const held: { size: number; stored: Promise<void> }[] = [];
  let bytes = 0;
  let last = Promise.resolve();
  for (const page of pages) {
    while (
      held.length === 4 ||
      (held.length > 0 && bytes + page.size > 4_000_000)
    ) {
      const oldest = held.shift()!;
      await oldest.stored;
      bytes -= oldest.size;
    }
    bytes += page.size;
    const text = machines.recognise(await machines.scan(page));
    last = Promise.all([text, last]).then(([words]) =>
      machines.store(words),
    );
    held.push({ size: page.size, stored: last });
  }
  await last;
}
