import { readdirSync, readFileSync } from "node:fs";
import { READING_NAMES } from "@svconform/spec-model";
import { Ajv } from "ajv";
import { expect, test } from "vitest";
import { shippedPath } from "../../src";

const schemaIn = (name) => JSON.parse(readFileSync(shippedPath("schemas", name), "utf8"));

test.each(readdirSync(shippedPath("schemas")))("%s is a valid JSON Schema", (name) => {
  expect(new Ajv().validateSchema(schemaIn(name))).toBe(true);
});

test("the vector schema names the model's readings", () => {
  expect(schemaIn("vector.schema.json").$defs.readings.propertyNames.enum).toEqual(READING_NAMES);
});
