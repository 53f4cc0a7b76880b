/** Power floating point, bit for bit, rounding to nearest even. Values are bit patterns in double format. */
export * from "./arithmetic";
export { floatBits, floatValue, type Precision } from "./format";
export * from "./packing";
