import { Dialog } from "../../components/dialog";
import { useData } from "../../store/records-state";
import { RecordsView } from "./records-view";

export default function RecordsDialog() {
  const name = useData((state) => state.file?.name);
  return (
    <Dialog title="Records" description={name} size="full">
      <RecordsView isEnlarged />
    </Dialog>
  );
}
