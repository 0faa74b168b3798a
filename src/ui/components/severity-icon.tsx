import { CircleCheck, CircleX, Info, TriangleAlert } from "lucide-react";
import type { Severity } from "../../analysis/report";

const ICONS = {
  error: { Icon: CircleX, label: "Error" },
  warning: { Icon: TriangleAlert, label: "Warning" },
  info: { Icon: Info, label: "Note" },
  success: { Icon: CircleCheck, label: "Fine" },
};

export type Tone = Severity | "success";

/** Each severity has its own shape and name, so none rests on colour. */
export function SeverityIcon({ severity, size = 16 }: { severity: Tone; size?: number }) {
  const { Icon, label } = ICONS[severity];
  return <Icon className={`severity-icon ${severity}`} size={size} role="img" aria-label={label} />;
}
