import type { Locator } from "@playwright/test";
import { expectAccessible, expectToFitAPhone } from "./support/axe";
import { MONACO } from "./support/editor";
import { expect, test } from "./support/test";

test.use({ viewport: { width: 1366, height: 768 } });

const program = (body: string) => `import { chan } from "go";

export async function main() {
  const c = chan<number>(1);
  ${body}
}
`;

/** It has a background of its own, and nothing cuts off or covers a corner of it. */
async function expectWhole(popUp: Locator) {
  await expect(popUp).toBeVisible();
  await expect(popUp).not.toHaveCSS("background-color", "rgba(0, 0, 0, 0)");
  const showsItsCorners = (element: Element) => {
    const { left, top, right, bottom } = element.getBoundingClientRect();
    const root = element.getRootNode() as Document;
    return [left + 8, right - 8].every((x) =>
      [top + 8, bottom - 8].every((y) => root.elementsFromPoint(x, y).includes(element)),
    );
  };
  await expect.poll(() => popUp.evaluate(showsItsCorners)).toBe(true);
}

test(
  "Monaco adds imports, cures slips, and shows its pop-ups whole",
  MONACO,
  async ({ bench, page }) => {
    const { keyboard } = page;
    const lines = bench.editor.locator(".view-lines").first();
    const squiggles = bench.editor.locator(".squiggly-error");
    const blamed = bench.panel.getByRole("group", { name: "Type errors" });
    await bench.open("/playground");
    await expect(lines).toBeVisible();
    await bench.button("New file").click();
    await keyboard.type("sums\n");
    await bench.write("export const grandTotal = 3;");
    await bench.tab("main.ts").click();

    await bench.write(program(""));
    await keyboard.press("ArrowUp");
    await keyboard.press("ArrowUp");
    await keyboard.press("End");
    const suggestions = page.locator(".suggest-widget");
    for (const [typed, module] of [
      ["sendin", "go"],
      ["grandT", "./sums"],
    ]) {
      await keyboard.type(typed);
      await expect(suggestions.locator(".focused .details-label")).toHaveText(module);
      await expectWhole(suggestions);
      await keyboard.press("Tab");
      await keyboard.type(";");
    }
    await expect(lines).toContainText('import { chan, sending } from "go";');
    await expect(lines).toContainText('import { grandTotal } from "./sums";');

    await bench.write(program("c <- 1; new Mutex();"));
    expect(await bench.run()).toBe("fail");
    await expect(bench.finding("compile")).toContainText("write await c.send(1)");
    const fixes = page.locator(".action-widget").first();
    for (const [errors, fix] of [
      [2, "Write await c.send(1)"],
      [1, 'Import Mutex from "go/sync"'],
    ] as const) {
      await expect(squiggles).toHaveCount(errors);
      await expect(bench.tab(/Type errors/)).toContainText(String(errors));
      if (errors === 1) {
        expect(await bench.run()).toBe("fail");
        await expect(bench.finding("panic")).toContainText("Mutex is not imported");
        await expect(blamed, "the panic tells it already").toBeHidden();
      }
      await lines.getByText("Mutex").click();
      await keyboard.press("ControlOrMeta+.");
      await expect(fixes).toContainText(fix);
      await expectWhole(fixes);
      await keyboard.press("Enter");
    }
    await expect(lines).toContainText('import { Mutex } from "go/sync";');
    await expect(squiggles).toHaveCount(0);

    await bench.write(program("const n = c.recv(); if (n === 1) c.close();"));
    await expect(squiggles).toHaveCount(1);
    await keyboard.press("F8");
    await expect(bench.editor.locator(".marker-widget")).toContainText("write 'await c.recv()'");
    await keyboard.press("Escape");
    // The run lasts for as long as its worker is not told of it.
    const release = await page.evaluateHandle(() => {
      const { postMessage } = Worker.prototype;
      const held: (() => void)[] = [];
      Worker.prototype.postMessage = function (...message: unknown[]) {
        held.push(() => Reflect.apply(postMessage, this, message));
      };
      return () => {
        Worker.prototype.postMessage = postMessage;
        for (const send of held) send();
      };
    });
    await bench.button("Run").click();
    await expect(blamed).toContainText("write await c.recv()");
    await bench.button("Stop").click();
    await release.evaluate((send) => send());
    await expect(bench.panel).toContainText(/write await c.recv\(\).*Stopped/);
    await expectAccessible(page, '[aria-label="Panel"]');

    await bench.write(program("const   n:string=1"));
    await bench.button("Format").click();
    await expect(lines).toContainText("const n: string = 1;");
    await keyboard.press("ControlOrMeta+Z");
    await expect(lines).toContainText("n:string=1");
    expect(await bench.run()).toBe("pass");
    await expect(bench.panel).toContainText("It passed with 1 type error at main.ts:5");
    await expectAccessible(page, '[aria-label="Panel"]');

    for (const colorScheme of ["dark", "light"] as const) {
      await page.emulateMedia({ colorScheme });
      await lines.getByText("main").click({ button: "right" });
      const menu = page.locator(".monaco-menu-container .monaco-scrollable-element");
      await expectWhole(menu);
      await expect(menu).not.toContainText("Mock");
      const surface = colorScheme === "dark" ? "rgb(27, 30, 37)" : "rgb(255, 255, 255)";
      await expect(menu).toHaveCSS("background-color", surface);
      await keyboard.press("Escape");
    }
    await keyboard.press("F1");
    await expectWhole(page.locator(".quick-input-widget"));
  },
);

test("Format works in the plain editor, is undone, and says why it cannot", async ({
  bench,
  page,
}) => {
  const input = bench.editor.getByRole("textbox");
  await bench.open("/playground");
  await bench.write("f( 1 )");
  for (const undo of [() => input.press("ControlOrMeta+Z"), () => bench.button("Undo").click()]) {
    await bench.button("Format").click();
    await expect(input).toHaveValue("f(1);\n");
    await undo();
    await expect(input).toHaveValue("f( 1 )");
  }

  await bench.button("Format").click();
  await expect(bench.button("Undo")).toBeVisible();
  await bench.tab("Results").click();
  await expect(bench.button("Undo")).toBeHidden();

  await bench.write("f();\nn := 1");
  await bench.button("Format").click();
  await expect(bench.root).toContainText(/line 2 has a syntax error.*const n = 1/);
  await expectAccessible(page, "main");
  await expectToFitAPhone(page);

  await page.setViewportSize({ width: 390, height: 700 });
  await bench.run();
  await expect(bench.finding("compile").locator("summary")).toBeInViewport({ ratio: 1 });
});

test("a search for Go's signs and words finds what to write", async ({ page }) => {
  const help = page.getByRole("region", { name: "How to write it here" });
  await page.goto(`/search?q=${encodeURIComponent("<-")}`);
  await expect(help).toContainText("await c.send(v)");
  await expectAccessible(page);
  await expectToFitAPhone(page);
  await page.getByRole("searchbox").fill("defer");
  await expect(help).toContainText("finally");
});
