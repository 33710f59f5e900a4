/** Each is a text and a limit. Every run of the tests tries them. */
export const seeds: [string, number][] = [
  ["pump 3 has stopped", 8],
  ["café shut", 6],
  ["00😀", 5],
];
