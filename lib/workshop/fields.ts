/** What people type into forms, rosters and commands. */
import { z } from "zod";

export const MAX_NAME = 100;
export const PASSWORD_LENGTH = { least: 8, most: 128 };

/** One line, with single spaces, and without what is invisible or could reorder the text around it. */
export function tidyLine(text: string): string {
  return text
    .replace(/[\p{Cc}\s]+/gu, " ")
    .replace(/[\p{Cs}\u200b\u202a-\u202e\u2066-\u2069]/gu, "")
    .trim()
    .normalize();
}

function line(what: string): z.ZodType<string, string> {
  return z
    .string()
    .transform(tidyLine)
    .refine((text) => text !== "", `The ${what} is empty. Give one.`)
    .refine(
      (text) => text.length <= MAX_NAME,
      `The ${what} is over ${MAX_NAME} characters. Shorten it.`,
    );
}

export const nameField = line("name");
export const titleField = line("title");

export const emailField = z
  .string()
  .transform((text) => tidyLine(text).toLowerCase())
  .refine(
    (text) => text.length <= 254 && z.email().safeParse(text).success,
    "That is no email address. Write one like name@school.example.",
  );

export const passwordField = z
  .string()
  .refine(
    ({ length }) => length >= PASSWORD_LENGTH.least && length <= PASSWORD_LENGTH.most,
    `A password has ${PASSWORD_LENGTH.least} to ${PASSWORD_LENGTH.most} characters.`,
  );

/** A join code or a return key, however it is spaced or capitalised. */
export const codeField = z
  .string()
  .max(100)
  .transform((text) => text.toUpperCase().replace(/[^A-Z0-9]/g, ""));
