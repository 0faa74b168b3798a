import { ClipboardPaste, FolderOpen, History, Library, type LucideIcon } from "lucide-react";
import { type ReactNode, useState } from "react";
import { messageOf } from "../../../common/words";
import { ruleFiles } from "../../../worker/rule-files";
import { Working } from "../../components/answer-status";
import { Button } from "../../components/button";
import { Callout } from "../../components/callout";
import { DropZone } from "../../components/drop-zone";
import { FileButton } from "../../components/file-button";
import { Menu, MenuItem } from "../../components/menu";
import { Notes } from "../../components/notes";
import { RuleField } from "../../components/rule-field";
import { lengthOf, timeOf } from "../../components/version-words";
import { savedRuleSets } from "../../store/saving";
import { useStore } from "../../store/store";
import { earlierStates } from "../../store/workspace";

export interface Version {
  name: string;
  text: string;
  isPasted?: boolean;
  /** What was assumed in reading its file. */
  notes?: string[];
}

const PASTED: Version = { name: "pasted rules", text: "", isPasted: true };

interface VersionChooserProps {
  chosen: Version | null;
  onChoose(version: Version): void;
  /** Further buttons. */
  tools: ReactNode;
  /** What stands below the choice, and takes a dropped file too. */
  children: ReactNode;
}

/** The other version: a file, another rule set, an earlier state of this one, or pasted rules. */
export function VersionChooser({ chosen, onChoose, tools, children }: VersionChooserProps) {
  const [problem, setProblem] = useState<string>();
  const [isReading, setIsReading] = useState(false);
  const [{ sets, states }] = useState(savedVersions);
  const choose = (version: Version) => {
    setProblem(undefined);
    onChoose(version);
  };
  const read = (files: File[]) => {
    setIsReading(true);
    readVersion(files)
      .then(choose, (error) => setProblem(messageOf(error)))
      .finally(() => setIsReading(false));
  };
  return (
    <DropZone className="compare-drop" onFiles={read}>
      <div className="compare-tools stack">
        <div className="row" role="group" aria-label="Compare with">
          <strong aria-hidden>Compare with</strong>
          <FileButton icon={FolderOpen} onFiles={read}>
            A file
          </FileButton>
          <VersionMenu icon={Library} label="Another rule set" versions={sets} onChoose={choose} />
          <VersionMenu icon={History} label="An earlier state" versions={states} onChoose={choose} />
          <Button
            icon={ClipboardPaste}
            aria-pressed={chosen?.isPasted ?? false}
            onClick={() => chosen?.isPasted ?? choose(PASTED)}
          >
            Pasted rules
          </Button>
          <span className="spacer" />
          {tools}
        </div>
        {chosen?.isPasted && (
          <RuleField
            label="The other version"
            placeholder="Paste or type the other version here"
            value={chosen.text}
            onChange={(text) => choose({ ...PASTED, text })}
          />
        )}
        {!problem && <Notes notes={chosen?.notes ?? []} />}
        {problem && <Callout tone="error">{problem}</Callout>}
        {isReading && <Working stage="Reading" />}
      </div>
      {children}
    </DropZone>
  );
}

/** Several files make one version where one includes the others. */
async function readVersion(files: File[]): Promise<Version> {
  const [main, ...others] = (await ruleFiles.call("readFiles", [files])).main;
  if (!main || others.length > 0)
    throw new Error("These files hold several rule sets. Choose one to compare with.");
  const { reading, problem } = main.attempt;
  if (!reading) throw new Error(problem);
  const hint = reading.groups?.length
    ? ["To compare with one group, open the file first and choose it there."]
    : [];
  return { name: main.file.name, text: reading.text, notes: [...reading.notes, ...hint] };
}

function savedVersions(): { sets: Version[]; states: Version[] } {
  const { id } = useStore.getState().ruleSet;
  return {
    sets: savedRuleSets().filter((set) => set.id !== id),
    states: earlierStates().map(({ savedAt, text }) => ({ name: `As at ${timeOf(savedAt)}`, text })),
  };
}

interface VersionMenuProps {
  icon: LucideIcon;
  label: string;
  versions: Version[];
  onChoose(version: Version): void;
}

function VersionMenu({ icon, label, versions, onChoose }: VersionMenuProps) {
  return (
    <Menu
      trigger={
        <Button icon={icon} disabled={versions.length === 0}>
          {label}
        </Button>
      }
    >
      {versions.map((version, index) => (
        <MenuItem key={index} hint={lengthOf(version.text)} onSelect={() => onChoose(version)}>
          {version.name}
        </MenuItem>
      ))}
    </Menu>
  );
}
