import type * as http from "go/http";
import { toBody } from "./body";
import { Header } from "./fields";
import { statusText } from "./status";

export class Response implements http.Response {
  statusCode: number;
  header: http.Header;
  body: http.Body;
  request: http.Request | null = null;

  constructor(statusCode: number, { header, body = "" }: http.ResponseOptions = {}) {
    this.statusCode = statusCode;
    this.header = new Header(header);
    this.body = toBody(body);
  }

  get status(): string {
    return `${this.statusCode} ${statusText(this.statusCode) || `status code ${this.statusCode}`}`;
  }
}
