import { Mutex, WaitGroup } from "go/sync";

class Archive {
  private readonly mu = new Mutex();
  private revision = 0;
  private saved = 0;

  async edit() {
    await this.mu.lock();
    this.revision++;
    this.mu.unlock();
  }

  async save() {
    await this.mu.lock();
    const snapshot = this.revision;
    this.mu.unlock();
    await this.mu.lock();
    this.saved = snapshot;
    this.mu.unlock();
  }

  unsaved() {
    return this.revision - this.saved;
  }
}

// The autosave must stall in mid-save while the editor does all its remaining work.
export async function main() {
  const archive = new Archive();
  const wg = new WaitGroup();
  for (let i = 0; i < 60; i++) {
    if (i === 30) wg.go(() => archive.save());
    await archive.edit();
  }
  await archive.save();
  await wg.wait();
  if (archive.unsaved() > 20) throw new Error(`${archive.unsaved()} edits lost`);
}
