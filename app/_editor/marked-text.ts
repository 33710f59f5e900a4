// Messages mark code with backticks. Monaco shows some as plain text, and some as Markdown.
const CODE = /(?<!`)`([^`\n]+)`(?!`)/g;

/** Quotes code as TypeScript's own messages do. */
export function asPlainText(message: string): string {
  return message.replace(CODE, "'$1'");
}

/** A message can quote the program, so nothing in it but the marks is left to be read as Markdown. */
export function asMarkdown(message: string): string {
  return message
    .split(CODE)
    .map((part, at) => (at % 2 ? `\`${part}\`` : part.replace(/[!-/:-@[-`{-~]/g, "\\$&")))
    .join("");
}
