import type { Context } from "go/context";

/** Throws once `ctx` is cancelled. Until then, it may take for ever. */
export type Partner = (ctx: Context, parcel: string) => Promise<string>;

/** Other firms' servers, each of which knows a part of the story. */
export interface Partners {
  depot: Partner;
  customs: Partner;
  courier: Partner;
}
