import { offsetAbbreviation } from "../civil/offset.js";
import { invalidField } from "./fields.js";

/** A FORMAT field has one `%s`, one `%z` or a slash, or none of them. */
export function parseFormat(text: string): string {
  if (/^[^%]*$|^[^%/]*%[sz][^%/]*$/.test(text)) return text;
  throw invalidField(text, "is not an abbreviation format, such as CE%sT, %z or GMT/BST");
}

/** Fills in a FORMAT: `CE%sT` from a rule's letters, `%z` from the offset, `GMT/BST` from the DST flag. */
export function expandFormat(
  format: string,
  { letters, offset, isDst }: { readonly letters: string; readonly offset: number; readonly isDst: boolean },
): string {
  const slash = format.indexOf("/");
  if (slash >= 0) return isDst ? format.slice(slash + 1) : format.slice(0, slash);
  const percent = format.search(/%[sz]/);
  if (percent < 0) return format;
  const filling = format[percent + 1] === "s" ? letters : offsetAbbreviation(offset);
  return format.slice(0, percent) + filling + format.slice(percent + 2);
}
