import { useEffect } from "react";
import { create } from "zustand";
import { Button } from "../../components/button";
import { Tabs } from "../../components/tabs";
import { EXAMPLES } from "../../examples/examples";
import { type State, useStore } from "../../store/store";
import { openRuleSet } from "../../store/workspace";
import { FindingHelp } from "./finding-help";
import "./help.css";
import { LanguageReference } from "./language-reference";

type Part = "examples" | "language" | "findings";

/** `topic` is the last request for help that was met, so that coming back to the tab does not meet it again. */
const useHelp = create<{ part: Part; topic: State["helpTopic"] }>(() => ({ part: "examples", topic: null }));

export default function HelpTab() {
  const topic = useStore((state) => state.helpTopic);
  const part = useHelp((state) => (state.topic === topic ? state.part : "findings"));
  useEffect(() => useHelp.setState({ part, topic }), [part, topic]);
  return (
    <div className="help">
      <Tabs
        label="Help"
        value={part}
        onChange={(chosen) => useHelp.setState({ part: chosen })}
        tabs={[
          { id: "examples", label: "Examples", content: <Examples /> },
          { id: "language", label: "Writing rules", content: <LanguageReference /> },
          { id: "findings", label: "Kinds of finding", content: <FindingHelp topic={topic} /> },
        ]}
      />
    </div>
  );
}

function Examples() {
  return (
    <div className="padded stack">
      <p className="muted">An example opens as a new rule set. Your own stays as it is.</p>
      {EXAMPLES.map(({ name, summary, text }) => (
        <div key={name} className="example row">
          <div className="spacer">
            <h3>{name}</h3>
            <p className="muted">{summary}</p>
          </div>
          <Button small aria-label={`Open ${name}`} onClick={() => openRuleSet({ name, text })}>
            Open
          </Button>
        </div>
      ))}
    </div>
  );
}
