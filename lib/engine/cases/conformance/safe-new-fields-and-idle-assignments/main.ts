import { WaitGroup } from "go/sync";

// New fields are distinct locations, and a logical assignment that does not assign only reads.
export async function main() {
  const page: { title?: string; body?: string; lang: string } = { lang: "en" };
  let limit = 5;
  const wg = new WaitGroup();
  wg.go(() => {
    page.title = "t";
    page.lang ??= "fr";
    limit ||= 1;
  });
  wg.go(() => {
    page.body = "b";
    page.lang ??= "de";
    limit ||= 2;
  });
  await wg.wait();
  console.log(page.title, page.body, page.lang, limit);
}
