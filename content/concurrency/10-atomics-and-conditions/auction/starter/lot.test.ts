import { WaitGroup } from "go/sync";
import { test } from "go/testing";
import { Lot } from "./lot";

test("bids that come one at a time", (t) => {
  const lot = new Lot();
  t.equal(lot.bid(1, 100), true, "the first bid");
  t.equal(lot.bid(2, 100), false, "an equal bid");
  t.equal(lot.bid(3, 120), true, "a higher bid");
  const { paddle, amount } = lot.close();
  t.equal({ paddle, amount }, { paddle: 3, amount: 120 }, "the winner");
  t.equal(lot.bid(1, 500), false, "a bid after the close");
});

test("the highest of three bids at once wins", async (t) => {
  const lot = new Lot();
  const bidders = new WaitGroup();
  for (const paddle of [1, 2, 3]) {
    bidders.go(() => lot.bid(paddle, paddle * 100), `paddle ${paddle}`);
  }
  await bidders.wait();
  const { paddle, amount } = lot.close();
  t.equal({ paddle, amount }, { paddle: 3, amount: 300 }, "the winner");
});
