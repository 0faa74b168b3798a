import { useStore } from "../store/store";

export function StatusLine() {
  const status = useStore((state) => state.status);
  return (
    <footer className="status-line" data-analysis={status.kind}>
      {status.kind === "failed" ? status.message : status.kind}
    </footer>
  );
}
