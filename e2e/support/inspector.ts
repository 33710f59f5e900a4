import { expect, type Locator, type Page } from "@playwright/test";
import { deflateRawSync } from "node:zlib";
import { expectAccessible } from "./axe";

/** The plain schedule passes, so only the schedule that failed can show the failure. */
export const LOST_UPDATE = `import { Atomic } from "go/atomic";
import { WaitGroup } from "go/sync";

export async function main() {
  const balance = new Atomic(0);
  const tasks = new WaitGroup();
  for (let i = 0; i < 2; i++) {
    tasks.go(async () => {
      const seen = balance.load();
      balance.store(seen + 1);
    });
  }
  await tasks.wait();
  const final = balance.load();
  if (final !== 2) throw new Error("a deposit was lost");
}
`;

/** The inspector's dialog, as a student uses it. */
export class Inspector {
  readonly root: Locator;
  readonly code: Locator;

  constructor(readonly page: Page) {
    this.root = page.getByRole("dialog", { name: /^Inspector/ });
    this.code = this.root.getByRole("tabpanel", { name: "Code" });
  }

  /** Opens the playground on a program, by the link that sharing it would give. */
  async load(source: string) {
    const program = { entry: "main.ts", files: { "main.ts": source } };
    const packed = deflateRawSync(JSON.stringify(program)).toString("base64url");
    await this.page.goto(`/playground#v1.${packed}`);
    await expect(this.page.getByText("Opened from a link")).toBeVisible();
  }

  async open(button: "Timeline" | "Debug" | "Be the scheduler" | "Profile") {
    await this.page.getByRole("button", { name: button, exact: true }).first().click();
    await this.settled();
  }

  async close() {
    await this.button("Close").click();
    await expect(this.root).toBeHidden();
  }

  async show(view: "Timeline" | "Debugger" | "Be the scheduler" | "Profiles") {
    await this.root.getByRole("tab", { name: view }).click();
    await this.settled();
  }

  async settled() {
    await expect(this.root).toBeVisible();
    await expect(this.root.getByText(/^(Replaying the run|Loading the compiler)…/)).toBeHidden();
    await expect(this.root.locator("[aria-busy=true]")).toHaveCount(0);
  }

  async press(...keys: string[]) {
    for (const key of keys) {
      await this.page.keyboard.press(key);
      await this.settled();
    }
  }

  async click(name: string) {
    await this.button(name).click();
    await this.settled();
  }

  button(name: string) {
    return this.root.getByRole("button", { name, exact: true });
  }

  section(name: string) {
    return this.root.getByRole("group", { name, exact: true });
  }

  value(name: string, section = "Variables") {
    return this.section(section).locator(`[data-variable="${name}"] [data-value]`);
  }

  /** Where the debugger stands. */
  get status() {
    return this.root.locator("[data-position]");
  }

  /** In the gutter of either listing. */
  lineNumber(line: number) {
    const inMonaco = this.code.locator(".line-numbers").getByText(String(line), { exact: true });
    return inMonaco.or(this.button(`Breakpoint on line ${line}`));
  }

  expectAccessible() {
    return expectAccessible(this.page, "dialog[open]");
  }
}
