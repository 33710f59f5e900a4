/** Fails to compile if a module of the simulated world strays from its declaration. */
type Fits<Written extends Declared, Declared> = Written;

export type Modules = [
  Fits<typeof import("./index"), typeof import("go/world")>,
  Fits<typeof import("../os/index"), typeof import("go/os")>,
  Fits<typeof import("../http/index"), typeof import("go/http")>,
  Fits<typeof import("../httptest/index"), typeof import("go/httptest")>,
];
