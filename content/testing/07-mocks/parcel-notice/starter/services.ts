export interface Message {
  to: string;
  text: string;
  /** A random number by which the gateway's logs know this try. */
  trace: number;
}

/** The gateway has sent nothing, and may be asked again. */
export class Busy extends Error {}

export interface Gateway {
  send(message: Message): Promise<void>;
}

/** Shared by every server that sends notices. */
export interface Ledger {
  /** Waits until no other server is dealing with this parcel. */
  lock(parcelId: string): Promise<void>;
  unlock(parcelId: string): Promise<void>;
  wasSent(parcelId: string): Promise<boolean>;
  markSent(parcelId: string): Promise<void>;
}
