import { WithReport } from "../with-report";
import { RuleMap } from "./rule-map";

export default function MapTab() {
  return <WithReport View={RuleMap} />;
}
