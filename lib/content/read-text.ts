import { readFile, stat } from "node:fs/promises";
import { basename } from "node:path";
import { formatCount } from "../engine/format";
import { ContentError, explainFileError } from "./content-error";

export const MAX_TEXT_BYTES = 2_000_000;

/** Reads UTF-8 or UTF-16 text, without its byte-order mark and with `\n` for every line end. */
export async function readText(path: string): Promise<string> {
  const info = await stat(path).catch(async (error) => {
    await requireNoMisnamedTwin(path);
    return explainFileError(path)(error);
  });
  if (!info.isFile()) {
    const what = info.isDirectory() ? "a folder" : "not an ordinary file";
    throw new ContentError(path, `This is ${what}. Name a text file.`);
  }
  if (info.size > MAX_TEXT_BYTES) {
    const limit = formatCount(MAX_TEXT_BYTES);
    throw new ContentError(path, `It is larger than the limit of ${limit} bytes. Split it up.`);
  }
  const bytes = await readFile(path).catch(explainFileError(path));
  return decode(bytes, path).replace(/\r\n?/g, "\n");
}

async function requireNoMisnamedTwin(path: string): Promise<void> {
  const twin = path.replace(/\.mdx$/, ".md").replace(/\.yaml$/, ".yml");
  if (twin === path || !(await stat(twin).catch(() => false))) return;
  throw new ContentError(twin, `Its name has to be ${basename(path)}. Rename it.`);
}

function decode(bytes: Uint8Array, path: string): string {
  const encoding = detectEncoding(bytes);
  const loose = new TextDecoder(encoding).decode(bytes);
  if (loose.includes("\0")) {
    throw new ContentError(path, "It is not UTF-8 or UTF-16 text. Save it as UTF-8.");
  }
  try {
    // The decoder drops one mark. Tools that add one without looking leave two.
    return new TextDecoder(encoding, { fatal: true }).decode(bytes).replace(/^\uFEFF+/, "");
  } catch {
    const line = loose.slice(0, loose.indexOf("\uFFFD")).split(/\r\n?|\n/).length;
    const problem = `This line is not valid ${encoding.toUpperCase()}. Save the file as UTF-8.`;
    throw new ContentError(path, problem, line);
  }
}

export function detectEncoding(bytes: Uint8Array): "utf-8" | "utf-16le" | "utf-16be" {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  // UTF-8 text has no zero bytes. In UTF-16, every ASCII character has one, on the same side.
  if (!bytes.includes(0)) return "utf-8";
  let [even, odd] = [0, 0];
  bytes.forEach((byte, index) => byte === 0 && (index % 2 ? odd++ : even++));
  if (Math.max(even, odd) < bytes.length / 20) return "utf-8";
  return odd > even ? "utf-16le" : "utf-16be";
}
