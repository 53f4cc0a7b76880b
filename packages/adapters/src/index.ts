export * from "./adapter-table";
export * from "./choose-device";
