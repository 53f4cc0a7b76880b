export * from "./junit";
