import { chan, go } from "go";
import { WaitGroup } from "go/sync";
import { sleep } from "go/time";

export async function main() {
  const notices = chan<string>(3);
  const toClerk = chan<string>(2);
  const toArchive = chan<string>(2);
  const unread = new WaitGroup();
  const office = new WaitGroup();

  async function post(notice: string) {
    unread.add(1);
    await notices.send(notice);
  }

  office.go(async () => {
    for await (const notice of notices) {
      await toArchive.send(notice);
      await toClerk.send(notice);
    }
    toArchive.close();
    toClerk.close();
  });
  office.go(async () => {
    for await (const notice of toClerk) {
      if (notice === "roof leak") {
        unread.add(1);
        go(() => notices.send("roofer booked"));
      }
      unread.done();
    }
  });
  office.go(async () => {
    const archive: string[] = [];
    for await (const notice of toArchive) archive.push(notice);
    console.log(`${archive.length} notices`);
  });

  const parish = new WaitGroup();
  const groups = [
    ["choir", "carols"],
    ["fete", "raffle"],
    ["bells", "flowers"],
    ["roof leak", "jumble"],
  ];
  for (const group of groups) {
    parish.go(async () => {
      await post("meeting");
      await sleep(1000);
      for (const notice of group) await post(notice);
    });
  }
  await parish.wait();
  await unread.wait();
  notices.close();
  await office.wait();
}
