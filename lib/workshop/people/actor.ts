import { Refusal } from "../refusal";

export const ROLES = ["student", "instructor", "admin"] as const;

export type Role = (typeof ROLES)[number];

/** Whoever makes a request. A guest is a student with no account. */
export interface Actor {
  id: string;
  name: string;
  role: Role;
  /** Absent for a guest. */
  email?: string;
}

export function hasRole(actor: Actor | undefined, least: Role): boolean {
  return !!actor && ROLES.indexOf(actor.role) >= ROLES.indexOf(least);
}

export function requireRole(actor: Actor, least: Role): void {
  if (!hasRole(actor, least)) throw new Refusal(403, `Only an ${least} may do this.`);
}
