// Builds all that a package ships. npm runs this before it packs, and when it installs from git.
await (await import("./build/engine.js")).buildEngine();
await (await import("./build/web.js")).buildWeb();
