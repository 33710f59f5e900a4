import { defineConfig } from "@playwright/test";
import { launchOptions } from "./scripts/setup/browser.js";

export default defineConfig({
  testDir: "e2e",
  testMatch: "*.spec.ts",
  // Patience for a slow, busy machine. No test asserts a speed.
  timeout: 180_000,
  expect: { timeout: 60_000 },
  // No more, since one page keeps several cores busy: the editor, its type checker and the compiler.
  workers: 2,
  fullyParallel: true,
  forbidOnly: !!process.env.CI,
  reporter: "list",
  use: {
    viewport: { width: 1440, height: 900 },
    launchOptions: launchOptions({ optimiseWasm: false }),
    screenshot: "only-on-failure",
  },
});
