import { go } from "go";

// The promise is rejected by another task, and main is on its way to await it.
export async function main() {
  const reply = new Promise((_, reject) => go(() => reject(new Error("refused"))));
  console.log("asking");
  try {
    await reply;
  } catch (error) {
    console.log((error as Error).message);
  }
}
