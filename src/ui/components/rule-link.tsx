import { createContext, use } from "react";
import { cite, type Placed, placeOf } from "../../analysis/citing";
import { revealRule } from "../store/editing";
import { useStore } from "../store/store";
import { LinkButton } from "./button";
import { RuleText } from "./rule-text";
import { useFirstFew } from "./use-first-few";

const QUOTED_AT_FIRST = 8;

/** What a click on a rule does. A dialog that shows the rules itself can keep the user there. */
export const GoToRule = createContext(revealRule);

const useRule = (id: number) => useStore((state) => state.analysed?.assessment.rules[id - 1]);

/** "line 12", which goes there. `rule` is an id in the current assessment. */
export function RuleLink({ rule: id, label }: { rule: number; label?: string }) {
  const rule = useRule(id);
  const goTo = use(GoToRule);
  if (!rule) return null;
  return (
    <LinkButton title={rule.text} onClick={() => goTo(id)}>
      {label ?? cite([rule])}
    </LinkButton>
  );
}

interface QuoteProps extends Placed {
  name?: string | null;
  text: string;
  onClick(): void;
}

export function Quote({ line, source, name, text, onClick }: QuoteProps) {
  return (
    <button type="button" className="rule-quote" onClick={onClick}>
      <span className="rule-quote-line">{placeOf({ line, source })}</span>{" "}
      <span>
        {name && <span className="muted">{name}: </span>}
        <RuleText text={text} />
      </span>
    </button>
  );
}

/** A rule quoted beside its place; the whole row goes there. */
export function RuleQuote({ rule: id }: { rule: number }) {
  const rule = useRule(id);
  const goTo = use(GoToRule);
  return rule && <Quote {...rule} onClick={() => goTo(id)} />;
}

export function RuleQuotes({ rules }: { rules: readonly number[] }) {
  const [shown, more] = useFirstFew(rules, QUOTED_AT_FIRST);
  if (rules.length === 0) return null;
  return (
    <ul className="rule-quotes">
      {shown.map((rule) => (
        <li key={rule}>
          <RuleQuote rule={rule} />
        </li>
      ))}
      {more && <li>{more}</li>}
    </ul>
  );
}
