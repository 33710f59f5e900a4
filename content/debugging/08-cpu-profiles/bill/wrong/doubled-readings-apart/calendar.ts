const MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(
  " ",
);
const LENGTHS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

/** "1 Jan" is day 0. */
function dayOfYear(date: string): number {
  const [day, month] = date.trim().split(" ");
  let days = Number(day) - 1;
  for (let i = 0; i < MONTHS.indexOf(month); i++) days += LENGTHS[i];
  return days;
}

export class Calendar {
  readonly #holidays: number[];

  constructor(holidays: string) {
    this.#holidays = holidays.split(",").map(dayOfYear);
  }

  isHoliday(day: number): boolean {
    return this.#holidays.includes(day);
  }

  isPeak(slot: number): boolean {
    if (this.isHoliday(Math.floor(slot / 48))) return false;
    const hour = (slot % 48) / 2;
    return hour >= 16 && hour < 20;
  }
}
