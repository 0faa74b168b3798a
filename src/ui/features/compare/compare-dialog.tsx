import { ArrowLeftRight } from "lucide-react";
import { useState } from "react";
import type { Comparison, Difference } from "../../../analysis/results";
import type { RuleText, Setup } from "../../../records/results";
import { engine } from "../../../worker/engine";
import { records } from "../../../worker/records";
import { AnswerStatus } from "../../components/answer-status";
import { BesideDiff, type DiffLine, Entries } from "../../components/beside-diff";
import { Button } from "../../components/button";
import { Callout } from "../../components/callout";
import { Dialog } from "../../components/dialog";
import { DownloadButton } from "../../components/download-button";
import { RecordTable } from "../../components/record-table";
import { Quote } from "../../components/rule-link";
import { useInput } from "../../store/input";
import { perRuleSet } from "../../store/per-rule-set";
import { useData } from "../../store/records-state";
import { useStore } from "../../store/store";
import { useAnswer } from "../../store/use-answer";
import "./compare.css";
import { OnRecords } from "./on-records";
import { type Version, VersionChooser } from "./version-chooser";

const RELATIONS = {
  same: { title: "The same", tone: "success" },
  stricter: { title: "Stricter", tone: "info" },
  looser: { title: "Looser", tone: "info" },
  different: { title: "Different", tone: "info" },
  unknown: { title: "No answer", tone: "warning" },
} as const;

const WAYS = {
  stricter: { side: "after", caption: "This new rule rejects a record that the old version accepts:" },
  looser: { side: "before", caption: "This old rule rejects a record that the new version accepts:" },
} as const;

const TYPING_PAUSE_MS = 200;

const [useOther, setOther] = perRuleSet<{ other: Version | null; isOld: boolean }>({
  other: null,
  isOld: true,
});

export default function CompareDialog() {
  const text = useStore((state) => state.text);
  const name = useStore((state) => state.ruleSet.name);
  const { other, isOld } = useOther();
  const isBlank = other?.isPasted && !other.text.trim();
  const open = { name: `${name} (in the editor)`, text };
  return (
    <Dialog
      title="Compare"
      description="See which records another version of these rules treats differently, however the rules are worded."
      size={other ? "full" : "large"}
    >
      <VersionChooser
        chosen={other}
        onChoose={(version) => setOther({ other: version })}
        tools={
          other && (
            <Button icon={ArrowLeftRight} onClick={() => setOther({ isOld: !isOld })}>
              Swap old and new
            </Button>
          )
        }
      >
        {other && !isBlank ? (
          <Compared older={isOld ? other : open} newer={isOld ? open : other} />
        ) : (
          <p className={other ? "empty" : "muted"}>
            You learn whether the rules in the editor are the same, stricter, looser or different, which rules
            make the difference, and a record that shows it. Neither version is changed.
          </p>
        )}
      </VersionChooser>
    </Dialog>
  );
}

function Compared({ older, newer }: { older: Version; newer: Version }) {
  const name = useStore((state) => state.ruleSet.name);
  const [shown, show] = useState<DiffLine>();
  // The diff beside the differences counts the lines of the two texts, not those of any file.
  const input = { ...useInput(older.text), asRead: undefined };
  const answer = useAnswer(engine, "compare", [input, { ...input, text: newer.text }], {
    delay: TYPING_PAUSE_MS,
  });
  const setup = useData((state) => state.tried?.setup);
  const texts = [{ text: older.text }, { text: newer.text }] as const;
  const question: [Setup, RuleText, RuleText] | null = setup ? [setup, ...texts] : null;
  const onRecords = useAnswer(records, "compare", question, { delay: TYPING_PAUSE_MS });
  const writeLog = async (comparison: Comparison) =>
    (await import("../../../records/change-log")).changeLog(...texts, comparison, onRecords.result);
  return (
    <BesideDiff
      label="Differences"
      captions={[`Old: ${older.name}`, `New: ${newer.name}`]}
      before={older.text}
      after={newer.text}
      reveal={shown}
    >
      <div className="padded stack compare-verdict" aria-live="polite">
        {answer.status === "done" ? <Relation {...answer.result} /> : <AnswerStatus answer={answer} />}
        {answer.status === "done" && <AnswerStatus answer={onRecords} />}
        {answer.status === "done" && onRecords.status !== "working" && (
          <DownloadButton what="change log" stem={name} write={() => writeLog(answer.result)}>
            Change log
          </DownloadButton>
        )}
        {!setup && (
          <p className="muted">Load records in the Data tab to see which of them are judged differently.</p>
        )}
      </div>
      {question && onRecords.status === "done" && (
        <OnRecords
          comparison={onRecords.result}
          writeDifferences={() => records.call("differencesAsCsv", question)}
          onShow={show}
        />
      )}
      {answer.status === "done" && (
        <>
          <Differences way="stricter" differences={answer.result.stricter} onShow={show} />
          <Differences way="looser" differences={answer.result.looser} onShow={show} />
        </>
      )}
    </BesideDiff>
  );
}

function Relation({ relation, message }: Comparison) {
  const { title, tone } = RELATIONS[relation ?? "unknown"];
  return (
    <Callout tone={tone}>
      <h3>{title}</h3>
      <p>{message}</p>
    </Callout>
  );
}

interface DifferencesProps {
  way: keyof typeof WAYS;
  differences: Difference[];
  onShow(line: DiffLine): void;
}

function Differences({ way, differences, onShow }: DifferencesProps) {
  const { side, caption } = WAYS[way];
  const title = `Where the new version is ${way}`;
  if (differences.length === 0) return null;
  return (
    <section className="differences" aria-label={title}>
      <h3>
        {title} <span className="badge">{differences.length}</span>
      </h3>
      <Entries items={differences}>
        {({ rule, line, text, record }) => (
          <li key={rule}>
            <Quote line={line} text={text} onClick={() => onShow({ line, side })} />
            <p className="muted">{caption}</p>
            <RecordTable record={record} />
          </li>
        )}
      </Entries>
    </section>
  );
}
