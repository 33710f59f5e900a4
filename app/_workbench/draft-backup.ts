import type { Draft } from "@/lib/workshop/protocol";
import { localKeys, readLocal, writeLocal } from "../_client/storage";

// Until the server has an edit, the browser keeps it. Each tab has a key of its own, so that two
// tabs without a connection do not write over each other here either.

function prefix(exercise: string): string {
  return `draft:${encodeURIComponent(exercise)}:`;
}

/** `draft.revision` is the one that the edits were made on. Tells whether it could be kept. */
export function keepBackup(exercise: string, draft: Draft): boolean {
  return writeLocal(prefix(exercise) + draft.writer, draft);
}

export function dropBackup(exercise: string, writer: string): void {
  writeLocal(prefix(exercise) + writer, undefined);
}

/** For when the next person at this computer may be somebody else. */
export function dropUnsentWork(): void {
  for (const key of [...localKeys("draft:"), ...localKeys("submission:")])
    writeLocal(key, undefined);
}

export function findBackup(exercise: string): Draft | undefined {
  return localKeys(prefix(exercise))
    .map((key) => readLocal<Draft>(key))
    .find((backup) => backup?.files);
}
