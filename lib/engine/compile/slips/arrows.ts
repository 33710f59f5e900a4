import { after, before, type Code, expressionEnd, OPERAND } from "./code";
import { replacing, type Slip, slipOf } from "./slip";

const SENDER = new RegExp(String.raw`(?:\bawait\s+)?(?<![\w$.])(${OPERAND})\s*$`);
const RECEIVED = new RegExp(String.raw`^<\s*-\s*(${OPERAND})`);
const RECEIVERS = /(?:\b(const|let|var)\s+)?([\w$]+)\s*,\s*([\w$]+)\s*:?=\s*$/;

/** For `c <- v`, whose `<` is at `arrow`. */
export function sendAt(code: Code, arrow: number): Slip {
  const valueStart = code.masked.indexOf("-", arrow) + 1;
  const sender = SENDER.exec(before(code, arrow));
  const end = expressionEnd(code, valueStart);
  const value = code.text.slice(valueStart, end).trim();
  if (!sender || !value) return slipOf("send", { start: arrow, end: valueStart });
  const start = arrow - sender[0].length;
  const channel = code.text.slice(start, arrow).replace(/^await\s+/, "");
  return replacing("send", { start, end }, `await ${channel.trim()}.send(${value})`);
}

/** For `<-c`, with any `await` or `v :=` before it. */
export function receiveAt(code: Code, arrow: number): Slip {
  const received = RECEIVED.exec(after(code, arrow));
  if (!received) return slipOf("receive", { start: arrow, end: arrow + 2 });
  const end = arrow + received[0].length;
  const channel = code.text.slice(end - received[1].length, end);
  const lead = before(code, arrow);
  const from = ({ length }: string): { start: number; end: number } => ({
    start: arrow - length,
    end,
  });

  const pair = RECEIVERS.exec(lead);
  if (pair) {
    const keyword = pair[1] ?? (pair[0].includes(":=") ? "const" : "");
    const write = `${keyword} [${pair[2]}, ${pair[3]}] = await ${channel}.recvOk()`;
    return replacing("receiveOk", from(pair[0]), write.trim());
  }
  const declared = /([\w$]+)\s*:=\s*$/.exec(lead);
  if (declared)
    return replacing(
      "receive",
      from(declared[0]),
      `const ${declared[1]} = await ${channel}.recv()`,
    );
  const method = /\[\s*[\w$]+\s*,\s*[\w$]+\s*\]\s*=\s*$/.test(lead) ? "recvOk" : "recv";
  // In `v <- c`, the arrow stands for the assignment too.
  const assigns = /(?<![\w$])(?!(?:await|return|yield|case|else)\b)[\w$]+\s*$/.test(lead);
  const write = `${assigns ? "= " : ""}await ${channel}.${method}()`;
  return replacing("receive", from(/\bawait\s*$/.exec(lead)?.[0] ?? ""), write);
}
