/** How the fields of a rule in validate's YAML are named as annotations. */
import { metaKey, NAME } from "../entries/entry";

/** The fields that validate gives every rule, beside its name. Any other annotation belongs under `meta`. */
export const STANDARD_FIELDS = ["label", "description", "created", "origin"];

/** Marks the annotation of a field that stood beside `meta`, and not under it. */
export const OUTSIDE_META = "yaml.";

const TAKEN = [NAME, ...STANDARD_FIELDS];

/** For a field under `meta`, which may have the name of one of validate's own. */
export const annotationKeyOf = (field: string): string => (TAKEN.includes(field) ? metaKey(field) : field);

/** The opposite of `annotationKeyOf`. */
const metaFieldOf = (key: string): string => TAKEN.find((field) => key === metaKey(field)) ?? key;

/** Where the annotation with this key goes in a YAML item. A field that validate does not know may hold any value. */
export function fieldFor(key: string): { field: string; isInMeta: boolean; isText: boolean } {
  if (TAKEN.includes(key)) return { field: key, isInMeta: false, isText: true };
  const outside = key.startsWith(OUTSIDE_META) ? key.slice(OUTSIDE_META.length) : "";
  const isInMeta = ["", "expr", "meta", ...TAKEN].includes(outside);
  return { field: isInMeta ? metaFieldOf(key) : outside, isInMeta, isText: false };
}
