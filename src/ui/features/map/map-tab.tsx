import { WithAssessment } from "../../components/with-assessment";
import { RuleMap } from "./rule-map";

export default function MapTab() {
  return <WithAssessment View={RuleMap} />;
}
