import { ChevronDown, Redo2, Undo2, WandSparkles } from "lucide-react";
import type { BuiltInCommand } from "../../../editor/rule-editor";
import { SNIPPETS } from "../../../editor/suggestions";
import { Button } from "../../components/button";
import { Menu, MenuItem, MenuSeparator } from "../../components/menu";
import { mainEditor } from "../../store/editing";
import { COMMANDS, fixAllThatIsSafe } from "./commands";
import { connectEditor } from "./connect";

const CONTROL = navigator.userAgent.includes("Mac") ? "⌘" : "Ctrl+";

const BUILT_IN: { command: BuiltInCommand; label: string; keys?: string }[] = [
  { command: "explain", label: "Explain what is at the cursor", keys: `${CONTROL}K ${CONTROL}I` },
  { command: "quickFix", label: "Quick fix…", keys: `${CONTROL}.` },
  { command: "find", label: "Find", keys: `${CONTROL}F` },
  { command: "replace", label: "Replace" },
  { command: "comment", label: "Turn into a comment, or back", keys: `${CONTROL}/` },
];

const run = (command: BuiltInCommand) => () => mainEditor()?.run(command);

const mount = (container: HTMLDivElement) => connectEditor(container);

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
        <Button small variant="quiet" icon={Undo2} aria-label="Undo" onClick={run("undo")} />
        <Button small variant="quiet" icon={Redo2} aria-label="Redo" onClick={run("redo")} />
        <Menu trigger={trigger("Edit")}>
          {COMMANDS.map(({ id, label, keys, run }) => (
            <MenuItem key={id} hint={keys} onSelect={run}>
              {label}
            </MenuItem>
          ))}
          <MenuSeparator />
          {BUILT_IN.map(({ command, label, keys }) => (
            <MenuItem key={command} hint={keys} onSelect={run(command)}>
              {label}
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
      <div ref={mount} className="editor-mount main-editor" />
    </div>
  );
}
