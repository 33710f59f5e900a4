import { join } from "node:path";
import { deflateRawSync } from "node:zlib";
import { ROOT } from "../../scripts/setup/root.js";
import { Site } from "./site";
import { test as base } from "./test";

export const WRITE_TESTS = "/courses/testing/write-tests";
export const PUZZLE = "/courses/testing/puzzle";

/** Serves the course that has the other kinds of exercise. */
export const test = base.extend({
  site: [
    async ({}, use) => {
      const site = await Site.open(join(ROOT, "e2e", "fixtures", "toolkit"));
      await use(site);
      await site.close();
    },
    { scope: "worker", timeout: 600_000 },
  ],
});

/** The playground, set to run the tests among these files. */
export function playgroundWith(files: Record<string, string>) {
  return `/playground#v1.${deflateRawSync(JSON.stringify({ files })).toString("base64url")}`;
}
