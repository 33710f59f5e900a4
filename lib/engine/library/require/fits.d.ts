/** Fails to type-check unless the module fits what students are told of it. */
type Fits<Real extends typeof import("go/require")> = Real;
export type Proof = Fits<typeof import("./index")>;
