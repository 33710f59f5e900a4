import { sleep } from "go/time";

class Diary {
  text = "";
  stored = "";
  saved = true;
  private editedSince = false;
  private timer?: ReturnType<typeof setTimeout>;

  type(word: string) {
    this.text += word;
    this.saved = false;
    this.editedSince = true;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.save(), 50);
  }

  private async save() {
    const text = this.text;
    this.editedSince = false;
    await sleep(10 + Math.round(Math.random() * 60));
    if (text.length > this.stored.length) this.stored = text;
    if (!this.editedSince) this.saved = true;
  }
}

export async function main() {
  const diary = new Diary();
  const words = ["Rain ", "all ", "day ", "again."];
  const pauses = words.map(() => Math.round(Math.random() * 200));
  for (const [i, word] of words.entries()) {
    await sleep(pauses[i]);
    diary.type(word);
  }
  while (!diary.saved) await sleep(5);
  if (diary.stored !== diary.text) throw new Error(`closed with only "${diary.stored}" saved`);
}
