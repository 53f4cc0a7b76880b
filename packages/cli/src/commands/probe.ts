import { chooseDevice, type DeviceOptions } from "@svconform/adapters";
import { printTo } from "@svconform/diagnosis";
import { probe } from "@svconform/diagnosis/probe";
import type { Command } from "commander";
import { addDeviceOptions } from "../device-options";

export const examples = [
  "svconform probe --adapter exec --command './mysim --serve'",
  "svconform probe --adapter isacaller",
];

export function define(command: Command): void {
  addDeviceOptions(command).action(async (options: DeviceOptions) => {
    process.exitCode = (await probe(await chooseDevice(options), printTo(process.stdout))) ? 0 : 1;
  });
}
