import { join } from "node:path";
import { expect, test } from "vitest";
import { MAX_TEXT_BYTES, readText } from "./read-text";
import { testFolder } from "./test-folder";

const CLEAN = "title: Café 🌍\nminutes: 5\n";
const utf16 = (text: string) => Buffer.from(text, "utf16le");

async function read(content: string | Buffer) {
  return readText(join(await testFolder({ "a.yaml": content }), "a.yaml"));
}

test.each([
  ["UTF-8 with a mark", `\uFEFF${CLEAN}`],
  ["UTF-8 with two marks", `\uFEFF\uFEFF${CLEAN}`],
  ["CRLF", CLEAN.replaceAll("\n", "\r\n")],
  ["CR", CLEAN.replaceAll("\n", "\r")],
  ["UTF-16LE", utf16(`\uFEFF${CLEAN}`)],
  ["UTF-16BE", utf16(`\uFEFF${CLEAN}`).swap16()],
  ["UTF-16LE with no mark", utf16(CLEAN)],
  ["UTF-16BE with no mark", utf16(CLEAN).swap16()],
])("%s reads as clean text does", async (_, content) => {
  expect(await read(content)).toBe(CLEAN);
});

test("a legacy code page is refused at its line, not guessed at", async () => {
  await expect(read(Buffer.from("a: 1\r\nb: Café\r\n", "latin1"))).rejects.toThrow(
    /a\.yaml:2: This line is not valid UTF-8\. Save the file as UTF-8\./,
  );
});

test("binary, oversized, missing files and folders are refused by name", async () => {
  await expect(read(Buffer.alloc(64))).rejects.toThrow(/a\.yaml: It is not UTF-8 or UTF-16/);
  await expect(read("x".repeat(MAX_TEXT_BYTES + 1))).rejects.toThrow(/limit of 2,000,000 bytes/);
  const dir = await testFolder();
  await expect(readText(join(dir, "b.ts"))).rejects.toThrow(/b\.ts: There is no such file/);
  await expect(readText(dir)).rejects.toThrow(/This is a folder/);
});
