import { described, FormatError } from "../format-error";

/** Checks a `format` such as `svconform/1`, telling a newer version from a file of another kind. */
export function requireFormat(found: unknown, wanted: string): void {
  if (found === wanted) return;
  const [name, version] = wanted.split("/");
  const [foundName, foundVersion] = typeof found === "string" ? found.split("/") : [];
  const reason =
    foundName === name && Number(foundVersion) > Number(version)
      ? `${described(found)} is a newer version than this svconform reads (${wanted}); upgrade svconform`
      : `must be ${wanted}, not ${described(found)}`;
  throw new FormatError(reason, ["format"]);
}
