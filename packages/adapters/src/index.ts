export * from "./adapter-table";
export * from "./choose-device";
export { modelAdapter } from "./model/model-adapter";
