import { Dialog } from "../../components/dialog";
import { WithAssessment } from "../../components/with-assessment";
import type { Analysed } from "../../store/store";
import { RuleMap } from "./rule-map";

const EnlargedMap = (analysed: Analysed) => <RuleMap {...analysed} isEnlarged />;

export default function MapDialog() {
  return (
    <Dialog
      title="Map"
      description="Each frame is a block. Rules in different blocks share no variable."
      size="full"
    >
      <WithAssessment View={EnlargedMap} />
    </Dialog>
  );
}
