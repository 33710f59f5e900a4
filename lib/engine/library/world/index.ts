import type { Conditions, DiskFault, NetworkFault, WorldOptions } from "go/world";
import { conditionDisk, conditionNetwork } from "./conditions";
import { heldDescriptors, limitDescriptors, mostDescriptors } from "./descriptors";

let owner: World | null = null;

/** The methods can be reached through the class, so each checks that it was called on the handle. */
function requireOwner(world: World): void {
  if (owner === null || world !== owner) throw new TypeError("world: this is not the run's World");
}

export class World {
  constructor({ descriptorLimit, network, disk }: WorldOptions = {}) {
    if (owner !== null) throw new Error("world: this run already has a World");
    // eslint-disable-next-line @typescript-eslint/no-this-alias -- the one handle is remembered
    owner = this;
    if (descriptorLimit !== undefined) limitDescriptors(descriptorLimit);
    if (network) conditionNetwork(network);
    if (disk) conditionDisk(disk);
  }

  setDescriptorLimit(limit: number): void {
    requireOwner(this);
    limitDescriptors(limit);
  }

  setNetwork(conditions: Conditions<NetworkFault>, host?: string): void {
    requireOwner(this);
    conditionNetwork(conditions, host);
  }

  setDisk(conditions: Conditions<DiskFault>): void {
    requireOwner(this);
    conditionDisk(conditions);
  }

  openDescriptors(): string[] {
    requireOwner(this);
    return heldDescriptors();
  }

  peakDescriptors(): number {
    requireOwner(this);
    return mostDescriptors();
  }
}
