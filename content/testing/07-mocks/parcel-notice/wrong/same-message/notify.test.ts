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

for (const script of ["", "o", "bo", "bbo", "bbb", "x", "bx", "bbx"]) {
  test("gateway: " + (script || "not needed"), async (t) => {
    const log: string[] = [];
    const errors = [...script].map((c) =>
      c === "b"
        ? new Busy("busy")
        : c === "x"
          ? new Error("lost")
          : null,
    );
    async function call(what: string) {
      log.push(what);
      await sleep(1);
      log.push("end");
    }
    let tries = 0;
    const result = await notify(
      { ...parcel },
      {
        lock: (id) => call("lock " + id),
        unlock: (id) => call("unlock " + id),
        markSent: (id) => call("mark " + id),
        wasSent: (id) => call("ask " + id).then(() => script === ""),
      },
      {
        async send({ to, text }) {
          const error = errors[tries++];
          await call("send " + to + " " + text.includes("5831"));
          if (error) throw error;
        },
      },
    ).then(
      () => "resolved",
      (error) => error,
    );
    const want = [
      "lock P-204",
      "ask P-204",
      ...errors.map(() => "send 07700 900222 true"),
    ];
    if (script.endsWith("o")) want.push("mark P-204");
    want.push("unlock P-204");
    t.equal(
      log,
      want.flatMap((what) => [what, "end"]),
    );
    t.equal(
      result?.message ?? result,
      errors.at(-1)?.message ?? "resolved",
      "how it ended",
    );
  });
}
