import { Dialog } from "../../components/dialog";
import MapTab from "./map-tab";

export default function MapDialog() {
  return (
    <Dialog
      title="Map"
      description="Each frame is a block. Rules in different blocks share no variable."
      size="full"
    >
      <MapTab />
    </Dialog>
  );
}
