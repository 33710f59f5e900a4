const delay = (ms: number) => new Promise<void>((resolve) => setTimeout(resolve, ms));

class RecipeCard {
  stored = "";
  private text = "";
  private timer?: ReturnType<typeof setTimeout>;
  private saving?: Promise<void>;
  private again = false;

  type(words: string) {
    this.text += words;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.save(), 200);
  }

  private async save() {
    this.timer = undefined;
    if (this.saving) this.again = true;
    else await (this.saving = this.upload());
  }

  private async upload() {
    do {
      this.again = false;
      const text = this.text;
      await delay(10 + Math.random() * 40);
      this.stored = text;
    } while (this.again);
    this.saving = undefined;
  }

  async flush() {
    if (this.timer !== undefined) {
      clearTimeout(this.timer);
      await this.save();
    }
    await this.saving;
  }
}

export async function main() {
  const card = new RecipeCard();
  for (const words of ["flour, ", "eggs, ", "milk"]) {
    await delay(Math.random() * 600);
    card.type(words);
  }
  await delay(Math.random() * 100);
  await card.flush();
  if (card.stored !== "flour, eggs, milk") throw new Error(`printed "${card.stored}"`);
}
