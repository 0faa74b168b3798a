import { X } from "lucide-react";
import { Button } from "../components/button";
import { SeverityIcon } from "../components/severity-icon";
import { dismiss } from "../store/notices";
import { useStore } from "../store/store";
import "./notices.css";

export function Notices() {
  const notices = useStore((state) => state.notices);
  return (
    <section className="notices" aria-label="Notices" aria-live="polite">
      {notices.map(({ key, tone, message, action }) => (
        <div key={key} className="notice">
          <SeverityIcon severity={tone} />
          <p>{message}</p>
          {action && (
            <Button small onClick={action.run}>
              {action.label}
            </Button>
          )}
          <Button small variant="quiet" icon={X} aria-label="Dismiss" onClick={() => dismiss(key)} />
        </div>
      ))}
    </section>
  );
}
