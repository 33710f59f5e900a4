import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { Library } from "./library";
import { searchLessons } from "./search";
import { excerptOf, type MarkedText } from "./search-excerpt";
import { MOST_QUERY_LENGTH } from "./search-terms";
import { testFolder } from "./test-folder";

const lesson = (title: string, body: string) => `---\ntitle: ${title}\n---\n\n${body}\n`;

const TASKS = `A task can use a channel, and another channel. {/* remember the zebra */}

## Waiting for them

Count them in and out at the café.

\`\`\`ts
const group = new WaitGroup();
\`\`\`

<Quiz id="why">

Why wait?

- [x] For the result

  > The answer is aardvark.

- [ ] For fun

</Quiz>

## The clock

It moves when nothing can run.`;

async function openLibrary(more: Record<string, string> = {}) {
  const dir = await testFolder({
    "go/course.yaml": "title: Go",
    "go/1-tasks/lesson.mdx": lesson("Tasks", TASKS),
    "go/2-channels/lesson.mdx": lesson(
      "Channels",
      "Values go through.\n\n## Closing\n\nOnly the sender does it.\n\n## Buffers\n\nNo lock is needed.",
    ),
    "go/3-broken/lesson.mdx": lesson("Broken", "<Callout>"),
    ...more,
  });
  return new Library(dir);
}

async function found(library: Library, query: string) {
  const { hits } = await searchLessons(library, query);
  return hits.map(({ lesson, anchor }) => `${lesson.id}#${anchor}`);
}

const shown = (pieces: MarkedText) =>
  pieces.map(({ text, marked }) => (marked ? `[${text}]` : text)).join("");

test.each([
  ["a title before a mention", "channel", ["channels#", "tasks#"]],
  ["the start of a word", "send", ["channels#closing"]],
  ["another form of a verb", "moving", ["tasks#the-clock"]],
  ["a missing letter", "closng", ["channels#closing"]],
  ["swapped letters", "sedner", ["channels#closing"]],
  ["no lookalike of a word that is there", "lock", ["channels#buffers"]],
  ["a word without its accent", "CAFE", ["tasks#waiting-for-them"]],
  ["an accent typed apart", "cafe\u0301", ["tasks#waiting-for-them"]],
  ["an identifier that is only in code", "waitgroup", ["tasks#waiting-for-them"]],
  ["the parts of an identifier", "wait group", ["tasks#waiting-for-them"]],
  ["a question, by title and heading", "how do I close channels?", ["channels#closing"]],
  ["no answer of a quiz", "aardvark", []],
  ["no comment of the author's", "zebra", []],
  ["nothing for punctuation", " .*( ", []],
  ["nothing for a name that every object has", "__proto__ constructor", []],
  ["nothing past the longest query", `${" ".repeat(MOST_QUERY_LENGTH)}sender`, []],
])("finds %s", async (_, query, expected) => {
  expect(await found(await openLibrary(), query)).toEqual(expected);
});

test("says so when no section has every word", async () => {
  const library = await openLibrary();
  expect(await searchLessons(library, "sender")).toMatchObject({ partial: false });
  const { hits, partial } = await searchLessons(library, "sender café");
  expect([hits.length, partial]).toEqual([2, true]);
});

test("one lesson cannot fill the page", async () => {
  const body = [1, 2, 3, 4, 5].map((n) => `## Sender ${n}`).join("\n\n");
  const library = await openLibrary({ "go/4-many/lesson.mdx": lesson("Many", body) });
  const lessons = (await found(library, "sender")).map((hit) => hit.split("#")[0]);
  expect(lessons).toEqual(["many", "many", "many", "channels"]);
});

test("marks the words as they are written, in prose or else in code", async () => {
  const library = await openLibrary();
  const [prose] = (await searchLessons(library, "cafe waitin")).hits;
  expect(shown(prose.heading)).toBe("[Waiting] for them");
  expect(shown(prose.excerpt)).toBe("Count them in and out at the [café].");
  const [code] = (await searchLessons(library, "group")).hits;
  expect(code.excerptIsCode).toBe(true);
  expect(shown(code.excerpt)).toBe("const [group] = new Wait[Group]();");
});

test("an excerpt is of where the words meet, and is cut between words", () => {
  const filler = "and so on ".repeat(40);
  const text = `A lock. ${filler}here the lock meets a <b>leak</b> ${filler}`;
  const excerpt = shown(excerptOf(text, new Set(["lock", "leak"])));
  expect(excerpt).toMatch(
    /^… (and|so|on) .* the \[lock] meets a <b>\[leak]<\/b> .* (and|so|on) …$/,
  );
  expect(excerpt.length).toBeLessThan(220);
});

test("the index is made again only when a lesson changes", async () => {
  const library = await openLibrary();
  const outline = vi.spyOn(library, "outline");
  await Promise.all([found(library, "sender"), found(library, "clock")]);
  library.forget();
  expect(await found(library, "semaphore")).toEqual([]);
  expect(outline).toHaveBeenCalledTimes(3);

  await writeFile(join(library.dir, "go/1-tasks/lesson.mdx"), lesson("Tasks", "A semaphore."));
  library.forget();
  expect(await found(library, "semaphore")).toEqual(["tasks#"]);
  expect(await found(library, "café")).toEqual([]);
});
