import { once } from "node:events";
import type { Server } from "node:http";
import type { AddressInfo } from "node:net";
import { networkInterfaces } from "node:os";
import { Refusal } from "../workshop/refusal";

/** Starts listening, and gives the addresses that a browser can use. */
export async function listen(server: Server, port: number, host: string): Promise<string[]> {
  try {
    await once(server.listen(port, host), "listening");
  } catch (cause) {
    throw new Refusal(500, explain(cause as NodeJS.ErrnoException, port, host));
  }
  const bound = server.address() as AddressInfo;
  const hosts = ["0.0.0.0", "::"].includes(bound.address) ? ownAddresses() : [host];
  return hosts.map((each) => `http://${each.includes(":") ? `[${each}]` : each}:${bound.port}`);
}

function ownAddresses(): string[] {
  return Object.values(networkInterfaces())
    .flatMap((addresses) => addresses ?? [])
    .filter(({ family }) => family === "IPv4")
    .map(({ address }) => address);
}

function explain(error: NodeJS.ErrnoException, port: number, host: string): string {
  if (error.code === "EADDRINUSE") {
    return `Port ${port} is in use. Stop what is using it, or choose another with --port N.`;
  }
  if (error.code === "EACCES") {
    return `You may not listen on port ${port}. Choose one above 1023 with --port N.`;
  }
  return `Cannot listen on ${host} (${error.message}). Give --host an address of this machine.`;
}
