import { WaitGroup } from "go/sync";
import { test } from "go/testing";
import { Lot } from "./lot";

test("of equal bids at once, exactly one is accepted", async (t) => {
  const lot = new Lot();
  const accepted = [false, false, false];
  const bidders = new WaitGroup();
  for (const i of accepted.keys()) {
    bidders.go(() => (accepted[i] = lot.bid(i + 1, 70)));
  }
  await bidders.wait();
  const count = accepted.filter(Boolean).length;
  if (!t.equal(count, 1, "bids of 70 that were accepted")) return;
  t.equal(
    lot.leader().paddle,
    accepted.indexOf(true) + 1,
    "the paddle that leads",
  );
});

test("the highest bid is accepted amid lower ones", async (t) => {
  const lot = new Lot();
  const bidders = new WaitGroup();
  bidders.go(() => {
    if (!lot.bid(9, 900)) t.error("The highest bid was refused.");
  });
  bidders.go(() => {
    for (const amount of [10, 20, 30]) lot.bid(1, amount);
  });
  await bidders.wait();
  t.equal(lot.leader().amount, 900, "the leading amount");
});

test("the screen shows only bids that were made", async (t) => {
  const lot = new Lot();
  const room = new WaitGroup();
  room.go(() => {
    for (const paddle of [1, 2]) lot.bid(paddle, paddle * 10);
  });
  room.go(() => {
    for (let look = 0; look < 2; look++) {
      const { paddle, amount } = lot.leader();
      if (amount !== paddle * 10) {
        t.error(
          `leader gave paddle ${paddle} with ${amount}, a bid that nobody made.`,
        );
      }
    }
  });
  await room.wait();
});

test("bids that come as the hammer falls", async (t) => {
  const lot = new Lot();
  let accepted = 0;
  let soldFor = 0;
  const room = new WaitGroup();
  room.go(() => {
    for (const amount of [10, 20])
      if (lot.bid(1, amount)) accepted = amount;
  });
  room.go(() => (soldFor = lot.close().amount));
  await room.wait();
  if (soldFor !== accepted) {
    t.fatal(
      `The best accepted bid was ${accepted}, but the lot sold for ${soldFor}.`,
    );
  }
  t.equal(lot.bid(2, 99), false, "a bid after the close");
  t.equal(lot.leader().amount, soldFor, "the leader after the close");
});
