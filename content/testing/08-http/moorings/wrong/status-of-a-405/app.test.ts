import { newRequest, ResponseRecorder } from "go/httptest";
import { test } from "go/testing";
import { newApp } from "./app";

type Move = {
  method: string;
  berth: string;
  body?: string;
  boat?: string;
  key?: string;
};
const moves: Move[] = [
  ...[
    ["7", "Puffin"],
    ["7", "Tern"],
    ["12", "Puffin"],
  ].map(([berth, boat]) => ({
    method: "PUT",
    berth,
    boat,
    body: JSON.stringify({ boat }),
  })),
  ...["", "{", "{}", "null", '{"boat":""}', '{"boat":5}'].map(
    (body) => ({ method: "PUT", berth: "7", body }),
  ),
  ...[
    undefined,
    "",
    "wrong",
    "anch",
    "anchors",
    "ANCHOR",
    "anchor",
  ].map((key) => ({ method: "DELETE", berth: "7", key })),
  ...["POST", "PATCH"].map((method) => ({
    method,
    berth: "7",
    body: '{"boat":"Gull"}',
    key: "anchor",
  })),
];

async function ask(
  app: ReturnType<typeof newApp>,
  { method, berth, body, key }: Move,
) {
  const recorder = new ResponseRecorder();
  const header: Record<string, string> =
    key === undefined ? {} : { "X-Harbour-Key": key };
  await app(
    recorder,
    newRequest(method, "/berths/" + berth, { body, header }),
  );
  return recorder.result();
}

moves.forEach((move, n) =>
  test(
    "move " + n,
    async (t) => {
      for (const before of [[], [moves[0], moves[2]]]) {
        const app = newApp("anchor");
        const model = new Map<string, string>();
        for (const step of [...before, move, moves[1]]) {
          let want = 405;
          if (step.method === "PUT")
            want = !step.boat ? 400 : model.has(step.berth) ? 409 : 201;
          if (step.method === "DELETE")
            want = step.key === "anchor" ? 204 : 403;
          if (want === 201) model.set(step.berth, step.boat!);
          if (want === 204) model.delete(step.berth);
          const response = await ask(app, step);
          t.equal(response.statusCode, want);
          if (want === 405) break;
          if (want === 201)
            t.equal(
              response.header.get("Location"),
              "/berths/" + step.berth,
            );
          for (const berth of ["7", "12"]) {
            const shown = await ask(app, { method: "GET", berth });
            t.equal(shown.statusCode, model.has(berth) ? 200 : 404);
            if (!model.has(berth)) continue;
            t.equal(
              shown.header.get("Content-Type"),
              "application/json",
            );
            t.equal(await shown.body.json(), {
              berth,
              boat: model.get(berth),
            });
          }
        }
      }
    },
    { schedules: 1 },
  ),
);

test("the key is the one given", async (t) => {
  const app = newApp("buoy");
  t.equal(
    (await ask(app, { method: "DELETE", berth: "7", key: "anchor" }))
      .statusCode,
    403,
  );
  t.equal(
    (await ask(app, { method: "DELETE", berth: "7", key: "buoy" }))
      .statusCode,
    204,
  );
});
