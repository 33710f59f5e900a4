import type * as http from "go/http";
import { Request } from "../http/request";

export function newRequest(
  method: string,
  target: string,
  options?: http.RequestOptions,
): http.Request {
  const request = new Request(method, target, options);
  if (!request.host && !target.startsWith("/"))
    throw new Error(`httptest: the target "${target}" is neither a path nor a whole URL`);
  request.host ||= "example.com";
  request.remoteAddr = "192.0.2.1:1234";
  return request;
}
