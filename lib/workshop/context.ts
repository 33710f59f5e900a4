import type { Library } from "../content/library";
import type { Bus } from "../store/bus";
import type { Database } from "../store/database";
import type { Log } from "./log";
import type { RateLimits } from "./people/rate-limits";

/** What every service works with. */
export interface Context {
  db: Database;
  bus: Bus;
  library: Library;
  limits: RateLimits;
  log: Log;
}
