import { onDemand } from "./on-demand";

export const VersionsPanel = onDemand(async () => (await import("./versions")).Versions);
