import { background, type Context } from "go/context";
import type * as http from "go/http";
import { blocking } from "../world/blocking";
import { Listener } from "./listener";

export class Server implements http.Server {
  readonly #listener: Listener;

  constructor(options: http.ServerOptions) {
    this.#listener = new Listener(options);
  }

  get addr(): string {
    return this.#listener.address;
  }

  listen(): void {
    this.#listener.listen();
  }

  shutdown(context?: Context): Promise<void> {
    return blocking(() => this.#listener.drain(context ?? background()));
  }

  close(): void {
    this.#listener.stopListening();
    this.#listener.dropConnections();
  }
}
