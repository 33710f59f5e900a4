import type * as http from "go/http";
import { Header } from "./fields";
import { guessContentType, type Head, newHead, requireText } from "./head";
import { Response } from "./response";

/** Its methods are fields, so that middleware can wrap it by spreading it. */
export class ResponseRecorder implements http.ResponseWriter {
  readonly header: http.Header = new Header();
  code = 200;
  body = "";
  flushed = false;
  #head: Head | null = null;

  readonly writeHeader = (code: number): void => {
    this.#head ??= newHead(code, this.header);
    this.code = this.#head.code;
  };

  readonly write = (text: string): void => {
    requireText(text);
    if (this.#head === null) guessContentType(this.header, text);
    this.writeHeader(200);
    this.body += text;
  };

  readonly flush = (): void => {
    this.writeHeader(200);
    this.flushed = true;
  };

  result(): http.Response {
    return new Response(this.code, { header: this.#head?.header ?? this.header, body: this.body });
  }
}
