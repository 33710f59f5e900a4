export { type InterfaceRange, listInterfaces } from "./list-interfaces";
export { type MockClass, type MockClassResult, writeMockClass } from "./write-mock-class";
