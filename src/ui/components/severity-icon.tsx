import { CircleCheck, CircleX, Info, TriangleAlert } from "lucide-react";
import type { Severity } from "../../analysis/results";
import { SEVERITY_NOUNS } from "../../analysis/severity";
import { capitalise } from "../../common/words";

const ICONS = { error: CircleX, warning: TriangleAlert, info: Info, success: CircleCheck };

const NOUNS = { ...SEVERITY_NOUNS, success: "fine" };

export type Tone = Severity | "success";

/** Each severity has its own shape and name, so none rests on colour. */
export function SeverityIcon({ severity, size = 16 }: { severity: Tone; size?: number }) {
  const Icon = ICONS[severity];
  return (
    <Icon
      className={`severity-icon ${severity}`}
      size={size}
      role="img"
      aria-label={capitalise(NOUNS[severity])}
    />
  );
}
