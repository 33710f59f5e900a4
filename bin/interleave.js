#!/usr/bin/env node
import { existsSync } from "node:fs";

// A checkout installs and builds what it needs. An installed package comes built.
if (existsSync(new URL("../scripts/build/engine.js", import.meta.url))) {
  try {
    await (await import("../scripts/setup/install.js")).ensureInstalled();
    await (await import("../scripts/build/engine.js")).buildEngine();
  } catch (error) {
    console.error(error instanceof Error ? error.message : error);
    process.exit(3);
  }
}

const { main } = await import(new URL("../dist/cli.js", import.meta.url).href);
await main(process.argv.slice(2));
