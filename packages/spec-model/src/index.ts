export * from "./readings";
export * from "./state/registers";
