/** Each is a text and a limit. Every run of the tests tries them. */
export const seeds: [string, number][] = [
  ["pump 3 has stopped", 8],
  ["café shut", 6],
  // Cut between the halves of a character.
  ["00😀", 5],
  // Still too long after the cut at the space.
  [" 000é", 4],
];
