// Tabs and their browsers are simulated, so that a test decides the fate of every request. The server is real.
import * as fc from "fast-check";
import { setImmediate } from "node:timers/promises";
import { expect, test } from "vitest";
import type { Files } from "@/lib/engine/job";
import { fuzzRuns } from "@/lib/engine/tests/fuzzing";
import { testPlace } from "@/lib/store/test-places";
import { type TestPlatform, testPlatform } from "@/lib/workshop/test-platform";
import type { Call } from "../../_client/api";
import { Outbox } from "../../_client/outbox";
import type { OwnStorage } from "../../_client/own-storage";
import { Unreachable } from "../../_client/retry";
import { DraftSync } from "./draft-sync";

const exercise = "basics/counting/counter";
const FILE = "counter.ts";
const textOf = (files: Files) => files[FILE] ?? "";

const FATES = ["answered", "request lost", "answer lost", "overtaken"] as const;
type Fate = (typeof FATES)[number];

interface Request {
  carryOut(): Promise<unknown>;
  resolve(answer: unknown): void;
  reject(error: unknown): void;
}

interface Tab {
  draft: DraftSync;
  browser: number;
  isOpen: boolean;
  timers: (() => void)[];
}

/** One student with two browsers. Typing appends, so a text lives on in any that begins with it. */
class World {
  tabs: Tab[] = [];
  readonly requests: Request[] = [];
  #onServer?: string[];
  readonly typed: string[] = [];
  readonly acknowledged: string[] = [];
  readonly storages = [new Map<string, string>(), new Map<string, string>()];

  constructor(
    readonly server: TestPlatform,
    readonly owner: { userId: string; exercise: string },
  ) {}

  static async on(server: TestPlatform) {
    const { id } = await server.browse((visit) => server.authentication.admit(visit));
    return new World(server, { userId: id, exercise });
  }

  async open(browser = 0) {
    const items = this.storages[browser];
    const storage: OwnStorage = {
      entries: (prefix) =>
        [...items]
          .filter(([key]) => key.startsWith(prefix))
          .map(([key, json]) => [key, JSON.parse(json)]),
      unclaimed: () => [],
      write: (key, value) => (
        value ? items.set(key, JSON.stringify(value)) : items.delete(key),
        true
      ),
    };
    const call = ((method, _, body) =>
      new Promise((resolve, reject) => {
        const sent = JSON.parse(JSON.stringify(body));
        const { drafts } = this.server;
        this.requests.push({
          carryOut: async () => {
            this.#onServer = undefined;
            if (method === "POST") return drafts.keepVersion(this.owner, sent);
            const result = await drafts.save(this.owner, sent);
            if (result.saved) this.acknowledged.push(textOf(sent.files));
            return result;
          },
          resolve: (answer) => tab.isOpen && resolve(answer as never),
          reject: (error) => tab.isOpen && reject(error),
        });
      })) as Call;
    const pause = () => new Promise<void>((resolve) => tab.timers.push(resolve));
    const view = await this.server.exercises.view(exercise, this.owner.userId);
    const draft = new DraftSync(exercise, view.draft, {
      call,
      storage,
      pause,
      outbox: new Outbox(storage, call),
    });
    const tab: Tab = { draft, browser, isOpen: true, timers: [] };
    draft.restore(view.draft, view.unseen);
    this.tabs.push(tab);
    return tab;
  }

  async close(tab: Tab, isCrash = false) {
    if (!isCrash) tab.draft.leave();
    await setImmediate();
    tab.isOpen = false;
    this.tabs = this.tabs.filter((each) => each !== tab);
  }

  async reload(tab: Tab) {
    await this.close(tab);
    return this.open(tab.browser);
  }

  type({ draft }: Tab, word = `w${this.typed.length}`) {
    const text = `${textOf(draft.state.edits)}${word};`;
    this.typed.push(text);
    draft.edit({ [FILE]: text });
  }

  async wait({ timers }: Tab) {
    for (const fire of timers.splice(0)) fire();
    await setImmediate();
  }

  async deliver(index: number, fate: Fate) {
    const [request] = this.requests.splice(index, 1);
    const answer =
      fate === "answered" || fate === "answer lost" ? await request.carryOut() : undefined;
    if (fate === "answered") request.resolve(answer);
    else request.reject(new Unreachable());
    // The tab has given up on it, and it may still arrive.
    if (fate === "overtaken") this.requests.push(request);
    await setImmediate();
  }

  /** The network is good, until no tab has anything left to do. */
  async settle() {
    for (
      let turns = 0;
      this.requests.length + this.tabs.flatMap((tab) => tab.timers).length > 0;
      turns++
    ) {
      expect(turns, "turns until the tabs are at rest").toBeLessThan(100);
      while (this.requests.length > 0) await this.deliver(0, "answered");
      for (const tab of this.tabs) await this.wait(tab);
    }
  }

  async stored() {
    return (await this.server.exercises.view(exercise, this.owner.userId)).draft;
  }

  async onServer() {
    return (this.#onServer ??= [
      await this.stored(),
      ...(await this.server.drafts.versions(this.owner)),
    ].map(({ files }) => textOf(files)));
  }

  get inBrowsers() {
    const values = this.storages
      .flatMap((items) => [...items.values()])
      .map((json) => JSON.parse(json));
    return values.map((value) => textOf((value.body ?? value).files));
  }
}

const missingFrom = (kept: string[], wanted: string[]) =>
  wanted.filter((text) => !kept.some((each) => each.startsWith(text)));

const step = fc.record({
  act: fc.constantFrom(
    ...[
      "type",
      "type",
      "type",
      "type",
      "wait",
      "wait",
      "wait",
      "deliver",
      "deliver",
      "deliver",
      "deliver",
    ],
    ...[
      "open",
      "open elsewhere",
      "reload",
      "close",
      "crash",
      "focus",
      "mine",
      "theirs",
      "reset",
      "settle",
    ],
  ),
  which: fc.nat(11),
  fate: fc.constantFrom("answered", ...FATES),
});

test("whatever tabs, reloads and lost requests do, no typed version is lost unseen", async () => {
  const server = await testPlatform(await testPlace("sqlite"), { graders: 0 });
  const seen = new Set<string>();
  await fc.assert(
    fc.property(fc.array(step, { maxLength: 45, size: "max" }), async (steps) => {
      const world = await World.on(server);
      await world.open();
      await world.open();
      for (const { act, which, fate } of steps) {
        const tab = world.tabs[which % world.tabs.length] ?? (await world.open());
        const { draft } = tab;
        const [rival] = draft.state.rivals;
        if (act === "type") world.type(tab);
        else if (act === "wait") await world.wait(tab);
        else if (act === "settle") await world.settle();
        else if (act === "open" || act === "open elsewhere")
          await world.open(act === "open" ? 0 : 1);
        else if (act === "reload") await world.reload(tab);
        else if (act === "close" || act === "crash") await world.close(tab, act === "crash");
        else if (act === "focus") draft.receive(await world.stored());
        else if (act === "reset") draft.replace({});
        else if (act === "mine" || act === "theirs") draft.choose(act);
        else if (world.requests.length > 0)
          await world.deliver(which % world.requests.length, fate);
        if (rival && (act === "mine" || act === "theirs")) seen.add(`${act}, ${rival.from}`);
        await setImmediate();

        const onServer = await world.onServer();
        expect(missingFrom(onServer, world.acknowledged), "saved, and not on the server").toEqual(
          [],
        );
        expect(missingFrom([...onServer, ...world.inBrowsers], world.typed), "nowhere").toEqual([]);
      }

      // The student comes back to each browser, and answers whatever they are asked.
      for (const tab of world.tabs) await world.close(tab, true);
      await world.settle();
      for (const browser of [0, 1]) {
        const tab = await world.open(browser);
        void tab.draft.save();
        for (
          await setImmediate(), await world.settle();
          tab.draft.state.rivals.length > 0;
          await world.settle()
        ) {
          tab.draft.choose(steps.length % 2 ? "mine" : "theirs");
          await setImmediate();
        }
        expect(tab.draft.state.status).toMatch(/saved|untouched/);
        const again = await world.reload(tab);
        expect(again.draft.state).toMatchObject({ edits: tab.draft.state.edits, rivals: [] });
        await world.close(again);
      }
      expect(missingFrom(await world.onServer(), world.typed)).toEqual([]);
      expect(world.inBrowsers).toEqual([]);
    }),
    fuzzRuns(120),
  );
  expect(seen.size, "both choices, for a live conflict and for a backup").toBe(4);
});

test("a backup that another tab has seen never comes back over a later save", async () => {
  const world = await World.on(await testPlatform(await testPlace("sqlite"), { graders: 0 }));
  const [a, b] = [await world.open(), await world.open()];
  world.type(b, "b");
  await world.settle();
  world.type(a, "a");
  await world.settle();
  await world.close(await world.reload(b));
  world.type(a, "more");
  a.draft.choose("mine");
  await world.settle();
  expect(a.draft.state.status).toBe("saved");
  expect((await world.reload(a)).draft.state).toMatchObject({
    edits: { [FILE]: "a;more;" },
    rivals: [],
  });
  expect(await world.onServer()).toEqual(["a;more;", "b;"]);
});

test("one tab alone is never asked about a conflict, whatever is lost", async () => {
  const server = await testPlatform(await testPlace("sqlite"), { graders: 0 });
  await fc.assert(
    fc.property(fc.array(step, { maxLength: 40, size: "max" }), async (steps) => {
      const world = await World.on(server);
      let tab = await world.open();
      world.type(tab);
      for (const { act, which, fate } of steps) {
        if (act === "type") world.type(tab);
        else if (act === "reload") tab = await world.reload(tab);
        else if (act !== "deliver") await world.wait(tab);
        else if (world.requests.length > 0)
          await world.deliver(which % world.requests.length, fate);
        expect(tab.draft.state).toMatchObject({
          rivals: [],
          edits: { [FILE]: world.typed.at(-1) },
        });
      }
      await world.settle();
      expect(await world.onServer()).toEqual([world.typed.at(-1)]);
    }),
    fuzzRuns(50),
  );
});

test("an undo that takes another device's text out of the editor keeps it", async () => {
  const world = await World.on(await testPlatform(await testPlace("sqlite"), { graders: 0 }));
  const here = await world.open();
  world.type(here, "here");
  await world.settle();
  world.type(await world.open(1), "there");
  await world.settle();
  here.draft.receive(await world.stored());
  here.draft.edit({ [FILE]: "here;" });
  await world.settle();
  expect(await world.onServer()).toEqual(["here;", "here;there;"]);
});

test("a backup that the first release left is taken up", async () => {
  const world = await World.on(await testPlatform(await testPlace("sqlite"), { graders: 0 }));
  const backup = { files: { [FILE]: "on the train" }, revision: 0, writer: "old" };
  world.storages[0].set(`draft:${encodeURIComponent(exercise)}:old`, JSON.stringify(backup));
  await world.open();
  await world.settle();
  expect(await world.onServer()).toEqual(["on the train"]);
  expect(world.inBrowsers).toEqual([]);
});
