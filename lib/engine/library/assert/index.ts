export * from "./contents";
export * from "./errors";
export * from "./numbers";
export * from "./polling";
export * from "./values";
