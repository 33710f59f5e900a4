import { Atomic } from "go/atomic";
import { WaitGroup } from "go/sync";

const mode = new Atomic({ doors: "open", alarm: "off" });

function closeForTheNight() {
  mode.store({ doors: "locked", alarm: "armed" });
}

function patrol(wing: number) {
  const { doors, alarm } = mode.load();
  const day = doors === "open" && alarm === "off";
  const fine = day || (doors === "locked" && alarm === "armed");
  if (!fine) throw new Error(`wing ${wing} is locked and not armed`);
}

export async function main() {
  const staff = new WaitGroup();
  for (let desk = 0; desk < 10; desk++) staff.go(closeForTheNight);
  for (let wing = 0; wing < 10; wing++) staff.go(() => patrol(wing));
  await staff.wait();
}
