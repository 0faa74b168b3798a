import { WithReport } from "../../components/with-report";
import { RuleMap } from "./rule-map";

export default function MapTab() {
  return <WithReport View={RuleMap} />;
}
