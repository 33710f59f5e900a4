/** @type {import("next").NextConfig} */
const config = {
  poweredByHeader: false,
  // Next would otherwise write files into the checkout, and look for upgrades of itself.
  agentRules: false,
  experimental: { agentUpgrade: false },
  images: { unoptimized: true },
  outputFileTracingRoot: import.meta.dirname,
  serverExternalPackages: ["@mdx-js/mdx"],
  // `npm test` checks the types. A first start should not have to wait for that too.
  typescript: { ignoreBuildErrors: true, tsconfigPath: "app/tsconfig.json" },
};

export default config;
