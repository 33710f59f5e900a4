async function task() {}
async function* stream() {}

export async function main() {
  console.log(task.constructor.name, stream.constructor.name, "prototype" in task);
  try {
    new (task as any)();
  } catch (error) {
    console.log((error as Error).name);
  }
}
