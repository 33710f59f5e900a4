import { randomBytes } from "node:crypto";
import { readFile, writeFile } from "node:fs/promises";

/** The secret that signs cookies. The first start makes it, for its owner alone to read. */
export async function loadSecret(file: string): Promise<string> {
  await writeFile(file, `${randomBytes(32).toString("hex")}\n`, { flag: "wx", mode: 0o600 }).catch(
    (error: NodeJS.ErrnoException) => {
      if (error.code !== "EEXIST") throw error;
    },
  );
  const secret = (await readFile(file, "utf8")).trim();
  if (secret.length >= 32) return secret;
  throw new Error(
    `${file}: The secret is shorter than 32 characters. Restore it from a backup, or delete it ` +
      "to have a new one made, which signs every student out.",
  );
}
