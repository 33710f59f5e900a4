import { Mutex, WaitGroup } from "go/sync";

class Playlist {
  private readonly mu = new Mutex();
  constructor(private songs: string[] = []) {}

  private async locked<T>(body: () => T): Promise<T> {
    await this.mu.lock();
    try {
      return body();
    } finally {
      this.mu.unlock();
    }
  }

  count() {
    return this.locked(() => this.songs.length);
  }

  first(count?: number) {
    return this.locked(() => {
      if (count && count > this.songs.length) throw new RangeError(`no song number ${count}`);
      return this.songs.slice(0, count);
    });
  }

  clear() {
    return this.locked(() => void (this.songs = []));
  }

  add(songs: string[]) {
    return this.locked(() => this.songs.push(...songs));
  }

  async addAll(other: Playlist) {
    await this.add(await other.first());
  }
}

export async function main() {
  const requests = new Playlist(["waltz", "tango", "polka"]);
  const guests = new WaitGroup();
  guests.go(async () => {
    await requests.clear();
    await requests.add(["salsa", "jive", "reel"]);
  });
  await new Playlist().addAll(requests);
  await guests.wait();
}
