/** Fails to compile if the module strays from its declaration. */
type Fits<Written extends Declared, Declared> = Written;

export type Module = Fits<typeof import("./index"), typeof import("go/scenario")>;
