/** The settings that say what the rules mean. They are small, and stand in a set's entry and in its links. */
import type { Settings } from "../../analysis/input";

export type Switches = Omit<Settings, "codebook" | "asRead">;

const isBoolean = (value: unknown) => typeof value === "boolean";

/** Saved data may be damaged, and a link may come from anyone. */
const IS_VALID: Record<keyof Switches, (value: unknown) => boolean> = {
  gaps: isBoolean,
  eachGroup: isBoolean,
  group: (value) => typeof value === "string",
};

/** Only those that are known and well formed. */
export const switchesIn = (settings: unknown): Switches =>
  Object.fromEntries(
    Object.entries(settings ?? {}).filter(
      ([name, value]) => Object.hasOwn(IS_VALID, name) && IS_VALID[name as keyof Switches](value),
    ),
  );
