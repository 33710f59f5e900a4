import { Store } from "./store";

/** Who the server last took this tab for: a user's id, `null` for nobody, and nothing until it has said. */
export const identity = new Store<{ userId?: string | null }>({});
