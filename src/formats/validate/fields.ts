/** The fields that validate gives every rule, beside its name. Any other annotation belongs under `meta`. */
export const STANDARD_FIELDS = ["label", "description", "created", "origin"];

/** Marks the annotation of a field that stood beside `meta`, and not under it. */
export const OUTSIDE_META = "yaml.";
