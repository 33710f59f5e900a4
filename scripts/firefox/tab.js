import { writeFile } from "node:fs/promises";
import { setTimeout as sleep } from "node:timers/promises";

const PATIENCE_MS = 120_000;

/** @type {Record<string, string>} WebDriver's codes. */
const KEYS = {
  Tab: "\uE004",
  Enter: "\uE007",
  Control: "\uE009",
  Escape: "\uE00C",
  End: "\uE010",
  F10: "\uE03A",
};

/**
 * A new tab, worked with a real pointer and real keys.
 * @param {import("./launch.js").Firefox} firefox
 */
export async function openTab({ send }) {
  const { context } = await send("browsingContext.create", { type: "tab" });
  await send("browsingContext.setViewport", { context, viewport: { width: 1440, height: 900 } });
  /** @param {"key" | "pointer"} type @param {object[]} actions */
  const act = (type, actions) =>
    send("input.performActions", { context, actions: [{ type, id: type, actions }] });

  /** Waits for a visible element that holds a text. @param {string} selector */
  async function see(selector, text = "") {
    const expression = `[...document.querySelectorAll(${JSON.stringify(selector)})].find((each) =>
      each.checkVisibility() && each.textContent.includes(${JSON.stringify(text)}))`;
    for (const end = Date.now() + PATIENCE_MS; Date.now() < end; await sleep(200)) {
      const { result } = await send("script.evaluate", {
        expression,
        target: { context },
        awaitPromise: false,
      });
      if (result?.sharedId) return { sharedId: result.sharedId };
    }
    throw new Error(`No ${selector} came to show "${text}".`);
  }

  /** Holds the keys down together. @param {string[]} names */
  function chord(names) {
    const values = names.map((name) => KEYS[name] ?? name);
    return ["keyDown", "keyUp"].flatMap((type) => values.map((value) => ({ type, value })));
  }

  return {
    see,
    /** @param {string} url */
    open: (url) => send("browsingContext.navigate", { context, url, wait: "complete" }),
    /** @param {string[]} keys */
    press: (...keys) => act("key", chord(keys)),
    /** @param {string} text */
    type: (text) =>
      act(
        "key",
        [...text].flatMap((key) => chord([key])),
      ),
    /** @param {string} selector */
    async click(selector, text = "") {
      const element = await see(selector, text);
      const functionDeclaration = `(element) => element.scrollIntoView({ block: "nearest" })`;
      await send("script.callFunction", {
        functionDeclaration,
        arguments: [element],
        target: { context },
        awaitPromise: false,
      });
      await act("pointer", [
        { type: "pointerMove", x: 0, y: 0, origin: { type: "element", element } },
        { type: "pointerDown", button: 0 },
        { type: "pointerUp", button: 0 },
      ]);
    },
    /** @param {string} path */
    async screenshot(path) {
      await writeFile(
        path,
        (await send("browsingContext.captureScreenshot", { context })).data,
        "base64",
      );
    },
  };
}
