const delay = (ms: number) => new Promise<void>((resolve) => setTimeout(resolve, ms));

class Quiz {
  readonly sheet: string[] = [];

  async ask(question: number, thinking: number) {
    let timedOut = false;
    const answer = delay(thinking);
    const limit = setTimeout(() => {
      timedOut = true;
      this.sheet.push(`${question}: no answer`);
    }, 800);
    await answer;
    if (timedOut) return;
    this.sheet.push(`${question}: answered`);
    await this.redraw();
    clearTimeout(limit);
  }

  private redraw() {
    return delay(0);
  }
}

export async function main() {
  const quiz = new Quiz();
  for (let question = 1; question <= 3; question++) {
    await quiz.ask(question, Math.round(Math.random() * 1000));
  }
  if (quiz.sheet.length !== 3) throw new Error(`the sheet reads ${quiz.sheet.join("; ")}`);
}
