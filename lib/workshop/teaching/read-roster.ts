import { formatCount, plural } from "../../engine/format";
import { emailField, nameField } from "../fields";
import { Refusal } from "../refusal";
import { readTable, type TableRow } from "./roster-table";
import { decodeRoster } from "./roster-text";
import { MAX_SEATS } from "./workshops";

export const MAX_ROSTER_BYTES = 1_000_000;
const SHOWN_PROBLEMS = 10;

export interface RosterEntry {
  name: string;
  email: string | null;
}

export interface Roster {
  entries: RosterEntry[];
  /** What the instructor should have a look at. */
  notes: string[];
}

export function rosterTooLarge(file: string): Refusal {
  const limit = formatCount(MAX_ROSTER_BYTES);
  return new Refusal(
    413,
    `${file}: It is over the limit of ${limit} bytes. Keep only the name and email columns.`,
  );
}

/** Reads a CSV file as spreadsheets save it. If any row is bad, it names them and gives nothing. */
export function readRoster(bytes: Buffer, file: string, encoding?: string): Roster {
  if (bytes.length > MAX_ROSTER_BYTES) throw rosterTooLarge(file);
  try {
    const { text, guessed } = decodeRoster(bytes, encoding);
    const roster = checkRows(readTable(text));
    const doubtful = roster.entries.find(({ name }) => /[^\0-\x7f]/.test(name));
    if (guessed && doubtful) {
      roster.notes.push(
        `The file is not UTF-8, and was read as ${guessed}. If "${doubtful.name}" is misspelt, save it as "CSV UTF-8".`,
      );
    }
    return roster;
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    const lines = error.message.split("\n").map((line) => `${file}: ${line}`);
    throw new Refusal(400, [...lines, "Nothing was imported."].join("\n"));
  }
}

function checkRows(rows: TableRow[]): Roster {
  if (rows.length === 0)
    throw new RangeError("There is no student below the header. Add a row for each.");
  if (rows.length > MAX_SEATS) {
    throw new RangeError(
      `It has more than the limit of ${formatCount(MAX_SEATS)} students. Split the class.`,
    );
  }
  const [roster, problems]: [Roster, string[]] = [{ entries: [], notes: [] }, []];
  const seen = new Map<string, RosterEntry & { line: number }>();
  for (const row of rows) {
    const entry = checkRow(row);
    if (typeof entry === "string") {
      problems.push(`Line ${row.line}: ${entry}`);
      continue;
    }
    const identity = entry.email ?? ` ${entry.name.toLowerCase()}`;
    const twin = seen.get(identity);
    if (!twin) {
      seen.set(identity, { ...entry, line: row.line });
      roster.entries.push(entry);
    } else if (twin.name.toLowerCase() === entry.name.toLowerCase()) {
      roster.notes.push(
        `Lines ${twin.line} and ${row.line} are both "${entry.name}", and count as one. If they are two people, give each an email.`,
      );
    } else {
      problems.push(
        `Line ${row.line}: "${entry.name}" has the same email as "${twin.name}" in line ${twin.line}. Mend one.`,
      );
    }
  }
  if (problems.length === 0) return roster;
  const rest = problems.splice(SHOWN_PROBLEMS).length;
  throw new RangeError(
    [...problems, ...(rest ? [`And ${plural(rest, "more bad row")}.`] : [])].join("\n"),
  );
}

/** The entry, or what is wrong with the row. */
function checkRow(row: TableRow): RosterEntry | string {
  const quote = (text: string): string => `"${text.slice(0, 60)}"`;
  if (row.extra)
    return `${quote(row.extra)} is in a column with no heading. If a name has a comma, put it in quotes.`;
  if (!row.name)
    return `The name is missing${row.email ? ` for ${quote(row.email)}` : ""}. Add it, or remove the row.`;
  if ((row.name + row.email).includes("\uFFFD"))
    return `${quote(row.name)} has a damaged character. Type it again, and save as "CSV UTF-8".`;
  if (/^[-=_*`~.#]{3,}$/.test(row.name)) return `${quote(row.name)} is no name. Remove the row.`;
  const name = nameField.safeParse(row.name);
  if (!name.success) return name.error.issues[0]!.message;
  if (!row.email) return { name: name.data, email: null };
  const email = emailField.safeParse(row.email.replace(/^mailto:/i, ""));
  if (email.success) return { name: name.data, email: email.data };
  return `${quote(row.email)} of ${quote(row.name)} is no email address. Mend it, or leave the cell empty.`;
}
