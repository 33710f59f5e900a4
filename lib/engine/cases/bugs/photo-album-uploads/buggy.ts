const pause = (ms: number) => new Promise<void>((resolve) => setTimeout(resolve, ms));
const upTo = (ms: number) => pause(Math.random() * ms);

class Album {
  readonly photos = new Set<string>();
  private uploads: Promise<unknown>[] = [];

  add(photo: string) {
    this.uploads.push(pause(10 + Math.random() * 20).then(() => this.photos.add(photo)));
  }

  async settle() {
    const started = [...this.uploads];
    await Promise.all(started);
    this.uploads.splice(0, started.length);
  }
}

export async function main() {
  const album = new Album();
  async function relative(photo: string) {
    await upTo(200);
    album.add(photo);
    await upTo(15);
    await album.settle();
    if (!album.photos.has(photo)) throw new Error(`${photo} is not in the album`);
  }
  await Promise.all(["beach", "picnic", "sunset"].map(relative));
}
