const KEEP_MS = 60_000;

/** Hands the browser a file to save. */
export function download(name: string, content: string | Uint8Array, type: string): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([content.slice()], { type }));
  link.download = name;
  link.click();
  // Some browsers read it only once the user has chosen where it goes.
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_MS);
}
