#!/usr/bin/env node
// The `svconform` command.
import { launch } from "../launch";

export const { script, bytecodeFile } = launch(process.argv.slice(2));
