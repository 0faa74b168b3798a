import { Dialog } from "../components/dialog";
import { RecordsView } from "./records-view";
import { useData } from "./store";

export default function RecordsDialog() {
  const name = useData((state) => state.file?.name);
  return (
    <Dialog title="Records" description={name} size="full">
      <RecordsView isEnlarged />
    </Dialog>
  );
}
