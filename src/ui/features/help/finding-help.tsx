import { useEffect, useRef } from "react";
import { HELP } from "../../../analysis/help";
import type { Help } from "../../../analysis/results";
import { Button } from "../../components/button";
import { RuleText } from "../../components/rule-text";
import { SeverityIcon } from "../../components/severity-icon";
import type { State } from "../../store/store";
import { openRuleSet } from "../../store/workspace";
import "./finding-help.css";

type Topic = State["helpTopic"];

/** A request moves the focus once, not each time that this part is shown again. */
const met = new WeakSet<object>();

export function FindingHelp({ topic }: { topic: Topic }) {
  return HELP.map((help) => (
    <Entry key={help.code} help={help} request={topic?.code === help.code ? topic : null} />
  ));
}

function Entry({ help, request }: { help: Help; request: Topic }) {
  const entry = useRef<HTMLDetailsElement>(null);
  useEffect(() => {
    if (!request || !entry.current || met.has(request)) return;
    met.add(request);
    entry.current.open = true;
    entry.current.querySelector("summary")?.focus();
    entry.current.scrollIntoView();
  }, [request]);
  return (
    <details ref={entry} className="finding-help">
      <summary className="row">
        <SeverityIcon severity={help.severity} />
        <span className="spacer">{help.title}</span>
        <code className="muted">{help.code}</code>
      </summary>
      <div className="stack">
        <p>{help.what}</p>
        <div className="field">
          <p>Flagged</p>
          <RuleText block text={help.flagged} />
        </div>
        <div className="field">
          <p>Put right</p>
          <RuleText block text={help.corrected} />
        </div>
        <div hidden={help.fileName !== undefined}>
          <Button small onClick={() => openRuleSet({ name: help.title, text: help.flagged })}>
            Try it in a new set
          </Button>
        </div>
      </div>
    </details>
  );
}
