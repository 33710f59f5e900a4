import * as http from "go/http";
import { Server } from "go/httptest";
import { test } from "go/testing";
import { newApp } from "./app";

type Step = [
  method: string,
  berth: string,
  status: number,
  body?: string,
  key?: string,
];

const boat = (boat: unknown) => JSON.stringify({ boat });

const steps: Step[] = [
  ["GET", "7", 404],
  ["PUT", "7", 400, "{boat"],
  ["PUT", "7", 400, ""],
  ["PUT", "7", 400, "{}"],
  ["PUT", "7", 400, "null"],
  ["PUT", "7", 400, boat("")],
  ["PUT", "7", 400, boat(5)],
  ["POST", "7", 405, boat("Tern")],
  ["PUT", "7", 201, boat("Puffin")],
  ["PUT", "12", 201, boat("Skua")],
  ["PUT", "7", 409, boat("Tern")],
  ["PUT", "7", 409, boat("Puffin")],
  ["PUT", "7", 400, "{boat"],
  ["PUT", "7", 400, boat("")],
  ["PUT", "7", 400, "{}"],
  ["POST", "7", 405, boat("Tern")],
  ["PATCH", "7", 405, boat("Tern"), "rope"],
  ["DELETE", "7", 403],
  ["DELETE", "7", 403, undefined, "anchor"],
  ["DELETE", "7", 403, undefined, "rop"],
  ["DELETE", "7", 403, undefined, "ropes"],
  ["DELETE", "7", 403, undefined, "ROPE"],
  ["DELETE", "7", 204, undefined, "rope"],
  ["DELETE", "7", 403],
  ["DELETE", "7", 204, undefined, "rope"],
  ["PUT", "7", 201, boat("Tern")],
];

test("a day at the harbour", async (t) => {
  const server = new Server(newApp("rope"));
  t.cleanup(() => server.close());
  const client = new http.Client();
  const model = new Map<string, string>();
  for (const [method, berth, status, body, key] of steps) {
    const header: Record<string, string> = key
      ? { "X-Harbour-Key": key }
      : {};
    const url = `${server.url}/berths/${berth}`;
    const answer = await client.do(
      new http.Request(method, url, { body, header }),
    );
    answer.body.close();
    t.equal(answer.statusCode, status, `${method} ${berth} ${body}`);
    if (status === 201) {
      t.equal(
        answer.header.get("Location").startsWith("/berths/"),
        true,
      );
      model.set(berth, JSON.parse(body!).boat);
    }
    if (status === 204) model.delete(berth);
    for (const berth of ["7", "12"]) {
      const shown = await client.get(`${server.url}/berths/${berth}`);
      const text = await shown.body.text();
      t.equal(shown.statusCode, model.has(berth) ? 200 : 404);
      if (!model.has(berth)) continue;
      t.equal(shown.header.get("Content-Type"), "application/json");
      t.equal(JSON.parse(text), { berth, boat: model.get(berth) });
    }
  }
});
