export { PPROF_LIMITS, PprofError } from "./pprof-limits";
export { checkPprofSize, readPprof } from "./read-pprof";
export { writePprof } from "./write-pprof";
