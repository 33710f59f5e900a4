import type { Mirror } from "./mirror";

export async function download(
  mirrors: Mirror[],
  file: string,
  limitMs: number,
): Promise<string | null> {
  if (mirrors.length === 0) return null;
  return new Promise<string | null>((resolve) => {
    const timer = setTimeout(() => resolve(null), limitMs);
    let left = mirrors.length;
    for (const mirror of mirrors) {
      void mirror.fetch(file).then((copy) => {
        left--;
        if (copy === null && left > 0) return;
        clearTimeout(timer);
        resolve(copy);
      });
    }
  });
}
