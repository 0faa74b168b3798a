import { Dialog } from "../../components/dialog";
import { WithAssessment } from "../../components/with-assessment";
import { type Analysed, useStore } from "../../store/store";
import { RuleMap } from "./rule-map";

const EnlargedMap = (analysed: Analysed) => <RuleMap {...analysed} isEnlarged />;

export default function MapDialog() {
  const isForm = useStore((state) => state.analysed?.assessment.outline !== undefined);
  const description = isForm
    ? "The questions in their order, and what each hangs on."
    : "Each frame is a block. Rules in different blocks share no variable.";
  return (
    <Dialog title="Map" description={description} size="full">
      <WithAssessment View={EnlargedMap} />
    </Dialog>
  );
}
