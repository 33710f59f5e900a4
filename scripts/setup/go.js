import { existsSync } from "node:fs";
import { join } from "node:path";
import { findOnPath, installWithApt } from "./apt.js";

/** Where Debian keeps the source of Go libraries. */
export const DEBIAN_GOPATH = "/usr/share/gocode";

/** What the lessons' Go samples import, beyond the standard library, and Debian's name for it. */
const LIBRARIES = {
  "golang.org/x/sync": "golang-golang-x-sync-dev",
  "golang.org/x/time": "golang-golang-x-time-dev",
  "github.com/stretchr/testify": "golang-github-stretchr-testify-dev",
};

export function hasGo() {
  return !!findOnPath(["go", "go.exe"]);
}

/** Installs what is missing of Debian's Go, if we may. The steps that need it say so if not. */
export async function ensureGo() {
  const missing = [
    ...(hasGo() ? [] : ["golang-go"]),
    // The race detector is linked with it.
    ...(findOnPath(["gcc"]) ? [] : ["gcc", "libc6-dev"]),
    ...Object.entries(LIBRARIES).flatMap(([path, name]) =>
      existsSync(join(DEBIAN_GOPATH, "src", path)) ? [] : name,
    ),
  ];
  if (missing.length > 0)
    await installWithApt(...missing).catch((error) => console.error(error.message));
}
