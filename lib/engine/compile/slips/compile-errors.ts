import { CompileError } from "../program";
import { type Code, placeOf, readCode } from "./code";
import { asyncSlip } from "./name-slips";
import type { Slip } from "./slip";
import { syntaxSlips } from "./syntax-slips";

export function slipError(code: Code, { start, message }: Slip): CompileError {
  const { line, column } = placeOf(code, start);
  return new CompileError(message, code.path, line, column);
}

/**
 * Puts the slips in place of the syntax errors that they cause. The parser stops at the first, so the
 * file's later slips follow, and a student need not meet them one run at a time.
 */
export function withSlipsNamed(
  errors: CompileError[],
  source: string,
  most: number,
): CompileError[] {
  const code = readCode(errors[0].file, source);
  const last = Math.max(...errors.map(({ line }) => line));
  const slips = syntaxSlips(code, most).map((slip) => slipError(code, slip));
  const isNamed = ({ line }: CompileError): boolean => slips.some((slip) => slip.line === line);
  const others = errors.filter((error) => !isNamed(error)).map(withAsyncAdvice);
  const told = errors.some(isNamed) ? slips : slips.filter(({ line }) => line <= last);
  return [...others, ...told].sort((a, b) => a.line - b.line).slice(0, most);
}

function withAsyncAdvice(error: CompileError): CompileError {
  if (!/"await".* an "?async"? function/.test(error.message)) return error;
  const { message } = asyncSlip({ start: 0, end: 0 });
  return new CompileError(message, error.file, error.line, error.column);
}
