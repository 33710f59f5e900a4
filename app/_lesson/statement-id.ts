/** The id of an exercise's card. A heading's anchor never has a colon, so the two cannot clash. */
export function statementId(exercise: string): string {
  return `exercise:${exercise}`;
}
