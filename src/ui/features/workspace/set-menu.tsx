import {
  BookOpen,
  Check,
  ChevronDown,
  Copy,
  Download,
  FilePlus,
  History,
  Link,
  Pencil,
  Trash2,
} from "lucide-react";
import { Button } from "../../components/button";
import { Menu, MenuItem, MenuLabel, MenuSeparator } from "../../components/menu";
import { timeOf } from "../../components/version-words";
import { EXAMPLES } from "../../examples/examples";
import { mainEditor } from "../../store/editing";
import { openDialog } from "../../store/navigation";
import { savedRuleSets } from "../../store/saving";
import { useStore } from "../../store/store";
import {
  copyRuleSet,
  createRuleSet,
  downloadRuleSet,
  openRuleSet,
  switchRuleSet,
} from "../../store/workspace";
import "./set-menu.css";

function startEmpty(): void {
  createRuleSet({ name: "Untitled", text: "" });
  mainEditor()?.focus();
}

/** With the focus in the editor, typing and undo go on where they were left. */
function resume(id: string): void {
  switchRuleSet(id);
  mainEditor()?.focus();
}

const duplicate = () => copyRuleSet(useStore.getState().text);

export function SetMenu() {
  const name = useStore((state) => state.ruleSet.name);
  const trigger = (
    <Button className="set-menu" aria-label={`Rule set: ${name}`}>
      <span>{name}</span>
      <ChevronDown size={14} aria-hidden />
    </Button>
  );
  return (
    <Menu trigger={trigger}>
      <MenuItem icon={Pencil} onSelect={() => openDialog({ id: "rename-set" })}>
        Rename…
      </MenuItem>
      <MenuItem icon={Copy} onSelect={duplicate}>
        Make a copy
      </MenuItem>
      <MenuItem icon={History} onSelect={() => openDialog({ id: "earlier-states" })}>
        Earlier states…
      </MenuItem>
      <MenuItem icon={Link} onSelect={() => openDialog({ id: "share" })}>
        Share as a link…
      </MenuItem>
      <MenuItem icon={Download} hint=".rules" onSelect={downloadRuleSet}>
        Download as written
      </MenuItem>
      <MenuItem icon={Trash2} onSelect={() => openDialog({ id: "delete-set" })}>
        Delete…
      </MenuItem>
      <MenuSeparator />
      <MenuLabel>Rule sets in this browser</MenuLabel>
      <MenuItem icon={FilePlus} onSelect={startEmpty}>
        New rule set
      </MenuItem>
      <SavedSets />
      <MenuSeparator />
      <MenuLabel>Open an example</MenuLabel>
      {EXAMPLES.map((example) => (
        <MenuItem key={example.name} icon={BookOpen} onSelect={() => openRuleSet(example)}>
          {example.name}
        </MenuItem>
      ))}
    </Menu>
  );
}

/** Mounted each time the menu opens, so it sees what other tabs have saved. */
function SavedSets() {
  const openId = useStore((state) => state.ruleSet.id);
  return savedRuleSets().map(({ id, name, savedAt }) => (
    <MenuItem
      key={id}
      icon={id === openId ? Check : undefined}
      hint={savedAt ? timeOf(savedAt) : undefined}
      onSelect={() => id === openId || resume(id)}
    >
      {name}
    </MenuItem>
  ));
}
