export interface Parcel {
  readonly code: string;
  readonly town: string;
  readonly contents: string;
  readonly grams: number;
}
