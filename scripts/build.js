// Builds all that a package ships. npm runs this before it packs, and when it installs from git.
import { buildEngine } from "./build/engine.js";
import { buildWeb } from "./build/web.js";

await buildEngine();
await buildWeb();
