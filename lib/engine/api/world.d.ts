/** Delays and faults for the simulated network and disk. */
declare module "go/world" {
  /**
   * What can go wrong with a request. `refuse`: it never reaches the server. `reset`: the handler
   * runs, and its response is lost. `truncate`: the body breaks off. `hang`: it never arrives, and
   * nothing tells the client.
   */
  export type NetworkFault = "refuse" | "reset" | "truncate" | "hang";

  /** What can go wrong on the disk. `io` fails a read or a write, and `full` only a write. */
  export type DiskFault = "io" | "full";

  /** How the network treats each request, or the disk each read and write. */
  export interface Conditions<Fault> {
    /** The milliseconds that each takes. For a request it is the round trip. Default 0. */
    latency?: number;
    /** Up to this many milliseconds more, drawn from the schedule's seed. Default 0. */
    jitter?: number;
    /** The chance, from 0 to 1, that each meets `fault`, drawn from the schedule's seed. */
    faultRate?: number;
    /** What `faultRate` causes. Default `refuse` for the network, and `io` for the disk. */
    fault?: Fault;
    /** What the next few meet, in order, before `faultRate` applies. `null` lets one through. */
    script?: readonly (Fault | null)[];
  }

  /** How a world starts out. */
  export interface WorldOptions {
    /** How many files and connections can be open at once. Default 1024. */
    descriptorLimit?: number;
    /** For every host. */
    network?: Conditions<NetworkFault>;
    /** For every file. */
    disk?: Conditions<DiskFault>;
  }

  /**
   * The controls of the world that `go/http` and `go/os` run in. A program or a top-level test can
   * make only one, so the code under test cannot change or read what its test has set.
   *
   * ```ts
   * const world = new World({ descriptorLimit: 1 });
   * const held = await os.create("a.txt");
   * console.log(world.openDescriptors().join()); // prints a.txt
   * await os.create("b.txt").catch((e) => console.log(e.code)); // prints EMFILE
   * held.close();
   * ```
   */
  export class World {
    /** Throws if this run already has one. */
    constructor(options?: WorldOptions);
    /** Changes the limit. What is already open stays open. */
    setDescriptorLimit(limit: number): void;
    /**
     * Replaces the conditions for a `host:port`, for all of a `host`, or with neither for the rest.
     */
    setNetwork(conditions: Conditions<NetworkFault>, host?: string): void;
    /** Replaces the disk's conditions. */
    setDisk(conditions: Conditions<DiskFault>): void;
    /** What holds a descriptor now, oldest first: a file's path, or a request's method and URL. */
    openDescriptors(): string[];
    /** The most descriptors that have been open at once. */
    peakDescriptors(): number;
  }
}
