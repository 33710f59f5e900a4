import { RWMutex } from "go/sync";

export async function main() {
  try {
    new RWMutex().rUnlock();
  } catch {
    console.log("recovered");
  }
}
