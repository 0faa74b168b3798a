import { NameDialog } from "../../components/name-dialog";
import { savedRuleSets } from "../../store/saving";
import { useStore } from "../../store/store";
import { renameRuleSet } from "../../store/workspace";

export default function RenameSetDialog() {
  const ruleSet = useStore((state) => state.ruleSet);
  const onRename = (wanted: string) => {
    if (savedRuleSets().some(({ id, name }) => id !== ruleSet.id && name === wanted))
      return "Another rule set has that name.";
    renameRuleSet(wanted);
    return undefined;
  };
  return <NameDialog title="Rename the rule set" name={ruleSet.name} onRename={onRename} />;
}
