import { apiDir } from "../../runner/node/paths";
import type { DeclaredModule, DeclaredName } from "./declarations";
import { referencePath } from "./paths";

let declared: Promise<DeclaredModule[]> | undefined;

/**
 * Says why there is no /reference/MODULE#ANCHOR and what to use, or nothing if there is one.
 * It reads the declarations themselves, so the web app need not have been built.
 */
export async function missingFromReference(
  moduleId: string,
  anchor = "",
): Promise<string | undefined> {
  // The TypeScript compiler is slow to load, and many a check has no use for it.
  declared ??= import("./declarations").then(({ readDeclarations }) => readDeclarations(apiDir()));
  const modules = await declared;
  const module = modules.find(({ id }) => id === moduleId);
  if (!module) {
    const ids = modules.map(({ id }) => id);
    return `The reference has no module "${moduleId}". Use one of: ${ids.join(", ")}.`;
  }
  if (!anchor || declares(module, anchor)) return undefined;

  const problem = `That module has no #${anchor}.`;
  const elsewhere = modules.filter((other) => declares(other, anchor));
  if (elsewhere.length > 0)
    return `${problem} Use ${elsewhere.map(({ id }) => referencePath(id, anchor)).join(" or ")}.`;
  const owner = module.names.find(({ name }) => anchor.startsWith(`${name}.`));
  const nearby = owner ? withMembers(owner) : module.names.filter(({ internal }) => !internal);
  return `${problem} Use one of: ${nearby.map((each) => each.anchor).join(", ")}.`;
}

function declares({ names }: DeclaredModule, anchor: string): boolean {
  return names.flatMap(withMembers).some((each) => each.anchor === anchor);
}

function withMembers(owner: DeclaredName): DeclaredName[] {
  return [owner, ...owner.members];
}
