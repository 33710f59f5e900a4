import { newRequest, ResponseRecorder } from "go/httptest";
import { test } from "go/testing";
import { newApp } from "./app";

test("a free berth can be booked", async (t) => {
  const app = newApp("anchor");
  const recorder = new ResponseRecorder();
  const body = JSON.stringify({ boat: "Puffin" });
  await app(recorder, newRequest("PUT", "/berths/7", { body }));
  t.equal(recorder.code, 201, "status");
});
