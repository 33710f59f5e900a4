import { Atomic } from "go/atomic";
import { WaitGroup } from "go/sync";

const doors = new Atomic("open");
const alarm = new Atomic("off");

function closeForTheNight() {
  doors.store("locked");
  alarm.store("armed");
}

function patrol(wing: number) {
  const day = doors.load() === "open" && alarm.load() === "off";
  const fine = day || (doors.load() === "locked" && alarm.load() === "armed");
  if (!fine) throw new Error(`wing ${wing} is locked and not armed`);
}

export async function main() {
  const staff = new WaitGroup();
  for (let desk = 0; desk < 10; desk++) staff.go(closeForTheNight);
  for (let wing = 0; wing < 10; wing++) staff.go(() => patrol(wing));
  await staff.wait();
}
