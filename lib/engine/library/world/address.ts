const LOOPBACK = "127.0.0.1";

/** Splits `host:port`, in which either may be missing. All names for this machine become one. */
export function splitAddress(address: string): [host: string, port: string] {
  const [, host, port = ""] = /^(.*?)(?::(\d*))?$/s.exec(address.toLowerCase())!;
  const isLocal = ["", "localhost", "0.0.0.0", "[::1]"].includes(host);
  return [isLocal ? LOOPBACK : host, port && `${Number(port)}`];
}
