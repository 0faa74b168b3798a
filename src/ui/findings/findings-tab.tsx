import { useStore } from "../store/store";

export default function FindingsTab() {
  const report = useStore((state) => state.analysed?.report);
  return (
    <div className="padded stack">
      {report?.findings.map(({ key, message }) => (
        <p key={key}>{message}</p>
      ))}
    </div>
  );
}
