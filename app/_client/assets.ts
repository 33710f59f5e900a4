import type { AssetUrls } from "@/lib/server/services";

export const ASSETS_META = "interleave-assets";

/** The layout writes these into the page, so a new engine needs no new build of the app. */
export function assetUrls(): AssetUrls {
  const meta = document.querySelector<HTMLMetaElement>(`meta[name="${ASSETS_META}"]`);
  return JSON.parse(meta!.content) as AssetUrls;
}
