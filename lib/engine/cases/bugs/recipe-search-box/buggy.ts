const delay = (ms: number) => new Promise<void>((resolve) => setTimeout(resolve, ms));

async function findRecipes(query: string) {
  await delay(20 + Math.random() * 400);
  return ["pancakes", "panini", "pasta", "pie"].filter((recipe) => recipe.startsWith(query));
}

class SearchBox {
  shown: string[] = [];
  private sent = 0;
  private newest = 0;

  async type(query: string) {
    const ticket = ++this.sent;
    const recipes = await findRecipes(query);
    if (ticket > this.newest) this.shown = recipes;
    this.newest = ticket;
  }
}

export async function main() {
  const box = new SearchBox();
  const searches: Promise<void>[] = [];
  for (const query of ["p", "pa", "pan"]) {
    searches.push(box.type(query));
    await delay(140);
  }
  await Promise.all(searches);
  if (box.shown.join() !== "pancakes,panini") throw new Error(`"pan" shows ${box.shown}`);
}
