import { test } from "go/testing";
import { sleep } from "go/time";
import { notify } from "./notify";
import { Busy } from "./services";

const parcel = {
  id: "P-204",
  senderPhone: "07700 900111",
  recipientPhone: "07700 900222",
  doorCode: "5831",
};

const scripts = [
  "marked",
  "ok",
  "busy ok",
  "busy busy ok",
  "busy busy busy",
  "error",
  "busy error",
  "busy busy error",
];

for (const script of scripts) {
  test(script, async (t) => {
    const replies = script === "marked" ? [] : script.split(" ");
    const errors = replies.map((reply) =>
      reply === "busy"
        ? new Busy("busy")
        : reply === "error"
          ? new Error("lost")
          : null,
    );
    const log: string[] = [];
    async function call(what: string) {
      log.push(what);
      await sleep(1);
      log.push("end");
    }
    let sent = 0;
    const outcome = await notify(
      parcel,
      {
        lock: (id) => call(`lock ${id}`),
        unlock: (id) => call(`unlock ${id}`),
        markSent: (id) => call(`mark ${id}`),
        wasSent: (id) =>
          call(`ask ${id}`).then(() => script === "marked"),
      },
      {
        async send({ to, text }) {
          const error = errors[sent++];
          await call(`send ${to} ${text.includes("5831")}`);
          if (error) throw error;
        },
      },
    ).then(
      () => null,
      (error) => ({ error }),
    );
    log.push("returned");
    await sleep(1000);

    const calls = [
      "lock P-204",
      "ask P-204",
      ...replies.map(() => "send 07700 900222 true"),
    ];
    if (replies.at(-1) === "ok") calls.push("mark P-204");
    calls.push("unlock P-204");
    t.equal(log, [
      ...calls.flatMap((what) => [what, "end"]),
      "returned",
    ]);
    const error = errors.at(-1);
    if (error instanceof Busy)
      t.equal(outcome?.error instanceof Busy, true, "gave up");
    else
      t.equal(
        error ? outcome?.error === error : outcome === null,
        true,
        "the outcome",
      );
  });
}
