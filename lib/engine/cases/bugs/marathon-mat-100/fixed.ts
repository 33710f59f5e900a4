import { Mutex, WaitGroup } from "go/sync";

class StartMat {
  private readonly clockLock = new Mutex();
  private readonly boardLock = new Mutex();
  private wave = 0;
  private board = "waiting";

  async cross() {
    await this.clockLock.lock();
    this.wave = 1;
    const wave = this.wave;
    await this.boardLock.lock();
    this.clockLock.unlock();
    this.board = `wave ${wave} is off`;
    this.boardLock.unlock();
  }

  async announce() {
    await this.clockLock.lock();
    const wave = this.wave;
    this.clockLock.unlock();
    if (wave === 0) return;
    await this.boardLock.lock();
    const board = this.board;
    this.boardLock.unlock();
    if (board !== `wave ${wave} is off`) throw new Error(`wave ${wave} left, board: ${board}`);
  }
}

export async function main() {
  const mat = new StartMat();
  const race = new WaitGroup();
  for (let runner = 0; runner < 99; runner++) race.go(() => mat.cross());
  race.go(() => mat.announce());
  await race.wait();
}
