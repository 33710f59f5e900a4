/** @type {import("next").NextConfig} */
const config = {
  poweredByHeader: false,
  // Next would otherwise write files into the checkout, and look for upgrades of itself.
  agentRules: false,
  experimental: { agentUpgrade: false },
  images: { unoptimized: true },
  outputFileTracingRoot: import.meta.dirname,
  output: "standalone",
  // Only the image optimiser would load these.
  outputFileTracingExcludes: {
    "next-server": ["**/node_modules/{sharp,@img,@next/safe-image-*}/**"],
  },
  // `npm test` checks the types. A first start should not have to wait for that too.
  typescript: { ignoreBuildErrors: true, tsconfigPath: "app/tsconfig.json" },
};

export default config;
