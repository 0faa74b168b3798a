import { ChevronDown, Redo2, Undo2, WandSparkles } from "lucide-react";
import { BUILT_IN, type BuiltInCommand } from "../../../editor/built-in-commands";
import { SNIPPETS } from "../../../editor/suggestions";
import { Button } from "../../components/button";
import { Menu, MenuItem, MenuSeparator } from "../../components/menu";
import { mainEditor } from "../../store/editing";
import { COMMANDS } from "./commands";
import { connectEditor } from "./connect";
import { fixAllThatIsSafe } from "./fix-all";
import "./editor-pane.css";

/** These have a button, and the others are in the menu. */
const ICONS = { undo: Undo2, redo: Redo2 };

const NAMES = Object.keys(BUILT_IN) as BuiltInCommand[];

const run = (command: BuiltInCommand) => () => mainEditor()?.run(command);

const trigger = (label: string) => (
  <Button small variant="quiet">
    {label}
    <ChevronDown size={14} aria-hidden />
  </Button>
);

export function EditorPane() {
  return (
    <div className="editor-pane">
      <div className="toolbar" role="group" aria-label="Editing">
        {(["undo", "redo"] as const).map((name) => (
          <Button
            key={name}
            small
            variant="quiet"
            icon={ICONS[name]}
            aria-label={BUILT_IN[name].label}
            onClick={run(name)}
          />
        ))}
        <Menu trigger={trigger("Edit")}>
          {COMMANDS.map(({ id, label, keys, run }) => (
            <MenuItem key={id} hint={keys} onSelect={run}>
              {label}
            </MenuItem>
          ))}
          <MenuSeparator />
          {NAMES.filter((name) => !(name in ICONS)).map((name) => (
            <MenuItem key={name} hint={BUILT_IN[name].keys} onSelect={run(name)}>
              {BUILT_IN[name].label}
            </MenuItem>
          ))}
        </Menu>
        <Menu trigger={trigger("Insert")}>
          {SNIPPETS.map(({ label, detail, snippet }) => (
            <MenuItem key={label} hint={label} onSelect={() => mainEditor()?.insertSnippet(snippet)}>
              {detail}
            </MenuItem>
          ))}
        </Menu>
        <span className="spacer" />
        <Button small variant="quiet" icon={WandSparkles} onClick={fixAllThatIsSafe}>
          Fix all that is safe
        </Button>
      </div>
      <div ref={connectEditor} className="editor-mount main-editor" />
    </div>
  );
}
