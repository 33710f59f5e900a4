import { expect, type Locator, type Page } from "@playwright/test";

/** A lesson's workbench or the playground, as a student uses it. */
export class Workbench {
  readonly root: Locator;
  readonly editor: Locator;
  readonly panel: Locator;
  readonly saveStatus: Locator;

  constructor(readonly page: Page) {
    this.root = page
      .getByRole("region", { name: "Workbench" })
      .or(page.locator("main:not(:has(article))"));
    this.editor = this.root.getByRole("tabpanel", { name: "Editor" });
    this.panel = this.root.getByRole("tabpanel", { name: "Panel" });
    this.saveStatus = this.root.locator("[data-save-status]");
  }

  async open(url: string) {
    await this.page.goto(url);
    await this.ready();
  }

  async reload() {
    await this.page.reload();
    await this.ready();
  }

  async ready() {
    await expect(this.editor).toBeVisible();
    await expect(this.root.locator("[data-loading]")).toBeHidden();
    await expect(
      this.editor.locator(".view-line, textarea:not(.monaco-editor *)").first(),
    ).toBeVisible();
  }

  button(name: string) {
    return this.root.getByRole("button", { name, exact: true });
  }

  tab(name: string | RegExp) {
    return this.root.getByRole("tab", { name });
  }

  finding(kind: string) {
    return this.panel.locator(`[data-finding="${kind}"]`).first();
  }

  /** Replaces the open file's text, key by key. The editor indents and closes brackets as it goes. */
  async type(code: string) {
    await this.editor.getByRole("textbox").press("ControlOrMeta+A");
    await this.page.keyboard.insertText(code);
  }

  /** Replaces the open file's text by pasting, so that it arrives exactly. */
  async write(code: string) {
    const input = this.editor.getByRole("textbox");
    if (!(await this.editor.locator(".monaco-editor").count())) return input.fill(code);
    await input.press("ControlOrMeta+A");
    await input.evaluate((element, text) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/plain", text);
      element.dispatchEvent(
        new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }),
      );
    }, code);
  }

  async saved() {
    await expect(this.saveStatus).toHaveText("Saved");
  }

  run() {
    return this.#verdictAfter(() => this.button("Run").click());
  }

  submit() {
    return this.#verdictAfter(() => this.button("Submit").click());
  }

  async #verdictAfter(start: () => Promise<void>) {
    const report = this.panel.locator("[data-verdict]");
    await report.evaluateAll((old) => old.forEach((each) => each.setAttribute("data-old", "")));
    await start();
    const fresh = this.panel.locator("[data-verdict]:not([data-old])");
    await expect(fresh.or(this.panel.getByRole("note"))).toBeVisible();
    await expect(this.root.locator("[data-activity]")).toBeHidden();
    expect(await fresh.count(), await this.panel.innerText()).toBe(1);
    return fresh.getAttribute("data-verdict");
  }
}
