import { expect, test } from "vitest";
import { linkFaults } from "./links";

const lesson = { id: "tasks", dir: "tasks", title: "", summary: "", exercises: [], text: "" };

async function faultOf(address: string) {
  const scope = { course: "go", lesson, courses: async () => [] };
  return (await linkFaults([{ address, line: 7 }], scope))[0]?.message;
}

test.each([
  "/reference",
  "/reference/go",
  "/reference/go#Chan.send",
  "/reference/sync/#Mutex",
  "/reference/sync#Mutex.lock",
  "/reference/globals#setTimeout",
])("%s is a page of the reference", async (address) => {
  expect(await faultOf(address)).toBeUndefined();
});

test.each([
  ["/reference/locks", /no module "locks". Use one of: go, .*sync/],
  ["/reference/go/sync", /such as \/reference\/sync/],
  ["/reference/sync#mutex", /no #mutex. Use one of: .*Mutex/],
  ["/reference/sync#Mutex.acquire", /Use one of: Mutex, Mutex.lock/],
  ["/reference/go#WaitGroup", /Use \/reference\/sync#WaitGroup/],
  ["/reference#Mutex", /at \/reference\/MODULE#Mutex/],
])("%s leads nowhere, and the fault says what to use", async (address, fix) => {
  expect(await faultOf(address)).toMatch(fix);
});
