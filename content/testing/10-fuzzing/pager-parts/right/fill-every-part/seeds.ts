export const seeds: [string, number][] = [[" abc世", 5]];
