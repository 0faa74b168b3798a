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
export const metaFieldOf = (key: string): string => TAKEN.find((field) => key === metaKey(field)) ?? key;
