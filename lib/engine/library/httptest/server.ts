import { background } from "go/context";
import type * as http from "go/http";
import type * as httptest from "go/httptest";
import { blocking } from "../world/blocking";
import { Listener } from "../http/listener";

export class Server implements httptest.Server {
  readonly addr: string;
  readonly url: string;
  readonly #listener: Listener;

  constructor(handler: http.Handler, options: Omit<http.ServerOptions, "handler"> = {}) {
    this.#listener = new Listener({ ...options, addr: options.addr ?? ":0", handler });
    this.#listener.listen();
    this.addr = this.#listener.address;
    this.url = `http://${this.addr}`;
  }

  close(): Promise<void> {
    return blocking(() => this.#listener.drain(background()));
  }

  closeClientConnections(): void {
    this.#listener.dropConnections();
  }
}
