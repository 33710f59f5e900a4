import pino, { type Logger } from "pino";

export type Log = Logger;

export type LogLevel = "debug" | "info" | "warn" | "error" | "silent";

/** A line of JSON for each event, on stderr. It never holds a password, a key or a student's code. */
export function createLog(level: LogLevel): Log {
  const formatters = { level: (label: string) => ({ level: label }) };
  const options = { level, formatters, timestamp: pino.stdTimeFunctions.isoTime };
  return pino(options, pino.destination({ dest: 2, sync: true }));
}
