// - A bid is accepted exactly when the lot is open and it is higher:
//   "one at a time", "amid lower ones" and "any bids".
// - Of equal bids only one is accepted: "equal bids".
// - The leader is one whole bid, or 0 and 0: "the screen", "any bids"
//   and "of any size".
// - The close gives the best accepted bid, and ends the bidding:
//   "the hammer", "amid lower ones" and "any bids".
// - No call waits for another task: "a task that is held up".
// - Many tasks at once: "a full saleroom".
import {
  count,
  linearizable,
  oneOf,
  Recorder,
  Tally,
  whileFrozen,
} from "go/scenario";
import { WaitGroup } from "go/sync";
import { test } from "go/testing";
import { type Bid, Lot } from "./lot";

const plain = ({ paddle, amount }: Bid): Bid => ({ paddle, amount });
const NO_BID: Bid = { paddle: 0, amount: 0 };

test("unusual bids, one at a time", (t) => {
  const unsold = new Lot();
  t.equal(unsold.bid(1, 0), false, "a first bid of 0");
  t.equal(plain(unsold.leader()), NO_BID, "the leader before any bid");
  t.equal(plain(unsold.close()), NO_BID, "the close with no bid");
  t.equal(unsold.bid(1, 10), false, "a first bid after the close");

  const lot = new Lot();
  const best = { paddle: 1001, amount: 5_000_000_000 };
  t.equal(lot.bid(1001, 1), true, "a first bid of 1");
  const first = lot.leader();
  t.equal(lot.bid(1001, 1), false, "the same bid again");
  t.equal(lot.bid(1001, best.amount), true, "the leader's higher bid");
  t.equal(lot.bid(2, 9), false, "a lower bid");
  t.equal(first.paddle, 1001, "the first leader");
  t.equal(plain(lot.close()), best, "the winner");
  t.equal(plain(lot.close()), best, "the winner at a second close");
  t.equal(plain(lot.leader()), best, "the leader after the close");
});

test("paddles and amounts of any size are kept exactly", (t) => {
  const lot = new Lot();
  t.equal(lot.bid(1, -5), false, "a first bid of -5");
  const bids: Bid[] = [
    { paddle: 3, amount: 0.001 },
    { paddle: 2, amount: 0.3 },
    { paddle: 70_000, amount: 0.1 + 0.2 },
    { paddle: 2 ** 32 + 1, amount: 9 },
    { paddle: 2, amount: 10 },
    { paddle: Number.MAX_SAFE_INTEGER, amount: 2 ** 53 - 2 },
    { paddle: 1, amount: 2 ** 53 - 1 },
  ];
  const shown = bids.map(({ paddle, amount }) => {
    t.equal(
      lot.bid(paddle, amount),
      true,
      `a higher bid, of ${amount}`,
    );
    t.equal(
      lot.bid(paddle - 1 || 5, amount),
      false,
      `an equal bid, of ${amount}`,
    );
    return lot.leader();
  });
  t.equal(plain(lot.close()), bids.at(-1), "the winner");
  t.equal(shown.map(plain), bids, "the leader after each bid");
});

test("of equal bids at once, exactly one is accepted", async (t) => {
  const lot = new Lot();
  const paddles = oneOf("the paddles", {
    differ: [1, 2, 3],
    "are the same": [1, 1],
  });
  const accepted = new Tally<number>();
  const bidders = new WaitGroup();
  for (const paddle of paddles) {
    bidders.go(() => lot.bid(paddle, 70) && accepted.add(paddle));
  }
  await bidders.wait();
  if (!t.equal(accepted.count(), 1, "bids of 70 that were accepted"))
    return;
  if (accepted.count(lot.leader().paddle) === 0) {
    t.error("The paddle that leads is not the one that was accepted.");
  }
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
  let accepted = NO_BID;
  let sold = NO_BID;
  const room = new WaitGroup();
  room.go(() => {
    for (const paddle of [1, 2, 3]) {
      const amount = paddle * 10;
      if (lot.bid(paddle, amount)) accepted = { paddle, amount };
    }
  });
  room.go(() => (sold = plain(lot.close())));
  await room.wait();
  if (
    !t.equal(sold, accepted, "the sale, against the best accepted bid")
  )
    return;
  t.equal(lot.bid(5, 99), false, "a bid after the close");
  t.equal(plain(lot.leader()), sold, "the leader after the close");
});

test("a task that is held up keeps no other waiting", async (t) => {
  const lot = new Lot();
  lot.bid(1, 10);
  const calls = {
    bid: (paddle: number) => lot.bid(paddle, paddle * 10),
    leader: () => lot.leader(),
    close: () => lot.close(),
  };
  const held = oneOf("", ["bid", "leader", "close"]);
  const other = oneOf("another task calls", calls);
  await whileFrozen(
    `a call of ${held}`,
    () => calls[held](2),
    () => other(3),
  );
  const { paddle, amount } = lot.leader();
  t.equal(
    amount,
    paddle * 10,
    `the leading amount, of paddle ${paddle}`,
  );
});

test("the highest bid is accepted amid lower ones, in every order", async (t) => {
  const lot = new Lot();
  const room = new WaitGroup();
  room.go(() => {
    for (const amount of [10, 20, 30]) lot.bid(1, amount);
  });
  if (!lot.bid(9, 900)) t.error("The highest bid was refused.");
  await room.wait();
  t.equal(lot.leader().amount, 900, "the leading amount");
});

test("high bids and the close get through amid lower ones, however many", async (t) => {
  const lot = new Lot();
  const room = new WaitGroup();
  const best = [0, 0, 0, 0];
  for (const paddle of [1, 2, 3]) {
    room.go(() => {
      for (let n = 0; n < 7; n++) {
        const amount = lot.leader().amount + paddle;
        if (lot.bid(paddle, amount)) best[paddle] = amount;
      }
    });
  }
  // The others raise by a few at a time, so each of these is the highest.
  for (let left = count("high bid(s)", { max: 6 }); left > 0; left--) {
    best[0] += 1000;
    if (!lot.bid(9, best[0])) t.error("The highest bid was refused.");
  }
  const sold = lot.close().amount;
  await room.wait();
  t.equal(
    sold,
    Math.max(...best),
    "the price, against the best accepted bid",
  );
  t.equal(lot.bid(9, 9000), false, "a bid after the close");
});

test("any bids and closes behave as if made in turn", async (t) => {
  const lot = new Lot();
  const calls = new Recorder<Bid | "close">();
  const close = () => calls.begin("close")(plain(lot.close()));
  const room = new WaitGroup();
  for (
    let paddle = count("task(s)", { min: 2, max: 4 });
    paddle > 0;
    paddle--
  ) {
    const amount = oneOf("a task", {
      "bids 10": 10,
      "bids 20": 20,
      "bids 30": 30,
      closes: 0,
    });
    room.go(() => {
      if (amount === 0) return close();
      const end = calls.begin({ paddle, amount });
      const accepted = lot.bid(paddle, amount);
      end(accepted);
      if (accepted && lot.leader().amount < amount) {
        t.error(
          `A bid of ${amount} was accepted, and then a lower one led.`,
        );
      }
    });
  }
  await room.wait();
  close();
  linearizable(t, calls, {
    start: { best: NO_BID, open: true },
    step({ best, open }, call) {
      if (call === "close") return [{ best, open: false }, best];
      const accepted = open && call.amount > best.amount;
      return [{ best: accepted ? call : best, open }, accepted];
    },
  });
});

test(
  "a full saleroom refuses no bid that is the best",
  async (t) => {
    const lot = new Lot();
    const room = new WaitGroup();
    for (let paddle = 1; paddle <= 101; paddle++) {
      room.go(() => {
        if (!lot.bid(paddle, paddle) && lot.leader().amount < paddle) {
          t.error(
            `A bid of ${paddle} was refused, though it was the best so far.`,
          );
        }
      });
    }
    await room.wait();
    t.equal(
      plain(lot.leader()),
      { paddle: 101, amount: 101 },
      "the leader",
    );
    for (let amount = 102; amount <= 300; amount++) {
      if (!lot.bid(7, amount))
        t.fatal(
          `A bid of ${amount} was refused, though it was the best so far.`,
        );
    }
    t.equal(
      plain(lot.close()),
      { paddle: 7, amount: 300 },
      "the winner",
    );
  },
  { schedules: 3 },
);
