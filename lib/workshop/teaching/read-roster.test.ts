import * as fc from "fast-check";
import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { fuzzRuns } from "../../engine/tests/fuzzing";
import { Refusal } from "../refusal";
import { readRoster } from "./read-roster";

const CLEAN = "Name,Email\nCafé Crème,a@school.example\nGrüne Straße,\n";
const ENTRIES = [
  { name: "Café Crème", email: "a@school.example" },
  { name: "Grüne Straße", email: null },
];

const read = (text: string | Buffer, encoding?: string) =>
  readRoster(Buffer.from(text), "class.csv", encoding);
const names = (text: string | Buffer, encoding?: string) =>
  read(text, encoding).entries.map(({ name }) => name);

test.each<[string, string | Buffer]>([
  ["a byte-order mark and CRLF", `\uFEFF${CLEAN.replaceAll("\n", "\r\n")}`],
  ["old Mac line ends", CLEAN.replaceAll("\n", "\r")],
  ["UTF-16 with tabs", iconv.encode(CLEAN.replaceAll(",", "\t"), "utf-16le", { addBOM: true })],
  ["big-endian UTF-16 with no mark", iconv.encode(CLEAN, "utf-16be")],
  ["Windows-1252", iconv.encode(CLEAN, "windows-1252")],
  ["Mac Roman", iconv.encode(CLEAN, "macintosh")],
  ["the DOS code page", iconv.encode(CLEAN, "cp850")],
  ["accents apart from their letters", CLEAN.normalize("NFD")],
  ["semicolons", CLEAN.replaceAll(",", ";")],
  ["a declared separator", `sep=;\n${CLEAN.replaceAll(",", ";")}`],
  [
    "a title and empty rows",
    `"Class list, spring"\n,\nStudent\n\n${CLEAN.replaceAll("\n", ",,\n , \n")}`,
  ],
  [
    "other headings, order and spacing",
    'Student, E-MAIL ADDRESS , Full_Name \n1, A@School.example , " Café\u00a0 Crème "\n2,,"Grüne\nStraße"',
  ],
  ["first and last names", "Last name;First name;Mail\nCrème;Café;a@school.example\nStraße;Grüne;"],
  ["a first name beside a Name", "Vorname;Name;E-Mail\nCafé;Crème;a@school.example\nGrüne;Straße;"],
  ["a row and the header twice", CLEAN + CLEAN],
])("a roster with %s reads as a clean one", (_, text) => {
  expect(read(text).entries).toEqual(ENTRIES);
});

test("a code page is named when it is guessed, and can be given", () => {
  expect(read(CLEAN).notes).toEqual([]);
  expect(read(iconv.encode(CLEAN, "windows-1252")).notes).toEqual([
    expect.stringMatching(/windows-1252.*Café Crème/),
  ]);
  expect(names(iconv.encode("Name\nŠárka’s desk", "windows-1252"))).toEqual(["Šárka’s desk"]);
  expect(names(iconv.encode("Name\nMały stół\nŻółta ławka", "windows-1250"))).toEqual([
    "Mały stół",
    "Żółta ławka",
  ]);
  expect(names(iconv.encode("Name\nПервый стол\nВторой стол у окна", "windows-1251"))).toEqual([
    "Первый стол",
    "Второй стол у окна",
  ]);
  expect(names(iconv.encode("Name\n窓際の席\n前の机です\nうしろの席", "shift_jis"))).toEqual([
    "窓際の席",
    "前の机です",
    "うしろの席",
  ]);
  expect(names(iconv.encode("Name\nŘada", "windows-1250"), "windows-1250")).toEqual(["Řada"]);
});

test("one column may hold commas, and a formula stays text", () => {
  expect(names("Name\nRow, back\n=1+1\n'=2+2")).toEqual(["Row, back", "=1+1", "=2+2"]);
});

test.each<[string | Buffer, RegExp]>([
  [
    "Title\n\nName,Email\nA,\n,b@school.example",
    /^class.csv: Line 5: The name is missing for "b@school.example"/,
  ],
  [
    "Name,Email\nA,nonsense\nB,\nC,also bad",
    /Line 2: "nonsense" of "A" is no email.*\n.*Line 4:.*\nNothing was imported/,
  ],
  ["Name,Email\nRow, back,a@school.example", /Line 2: .* no heading/],
  [
    "Name,Email\nA,a@school.example\nB,A@school.example",
    /Line 3: "B" has the same email as "A" in line 2/,
  ],
  ['Name,Email\nA,\n"B,\nC,', /Line 3: A quotation mark is never closed/],
  [`Name\n${"x".repeat(101)}`, /Line 2: The name is over 100/],
  [
    Buffer.concat([Buffer.from(`${CLEAN}Stray `), Buffer.from([0xff])]),
    /Line 4: .* damaged character/,
  ],
  ["Name\nA\n---", /Line 3: "---" is no name/],
  ["A,a@school.example", /no column headed "Name"/],
  ["", /no column headed "Name"/],
  ["Name,Email\n", /no student below/],
  [Buffer.from("PK\x03\x04rest"), /workbook/],
  [`Name\n${"x\n".repeat(2001)}`, /limit of 2,000 students/],
  ["x".repeat(1_000_001), /limit of 1,000,000 bytes/],
])("bad roster %# is refused with its cause", (text, why) => {
  expect(() => read(text)).toThrow(why);
});

test("any bytes are read or refused, and never crash", async () => {
  const pieces = fc.constantFrom(
    "Name",
    "Email",
    ",",
    ";",
    "\t",
    '"',
    "\n",
    "\r",
    "a@b.example",
    "é",
    "\0",
    "sep=",
    " ",
  );
  const text = fc.array(pieces, { maxLength: 30 }).map((parts) => Buffer.from(parts.join("")));
  await fc.assert(
    fc.property(text, fc.uint8Array({ maxLength: 12 }), (start, noise) => {
      try {
        for (const name of names(Buffer.concat([start, noise])))
          expect(name).toMatch(/^[^\p{Cc}]{1,100}$/u);
      } catch (error) {
        expect(error).toBeInstanceOf(Refusal);
      }
    }),
    fuzzRuns(1000),
  );
});
