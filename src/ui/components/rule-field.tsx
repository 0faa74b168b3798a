import { useEffect, useEffectEvent, useRef } from "react";
import { mountRuleInput, type RuleInput, type RuleInputOptions } from "../../editor/rule-input";

/** A form field for a rule or a few. `label` is its accessible name; show a caption yourself. */
export function RuleField({ label, placeholder, value, onChange }: RuleInputOptions & { value: string }) {
  const container = useRef<HTMLDivElement>(null);
  const input = useRef<RuleInput>(null);
  const changed = useEffectEvent(onChange);
  useEffect(() => {
    const options = { label, placeholder, onChange: (text: string) => changed(text) };
    input.current = container.current && mountRuleInput(container.current, options);
    return () => input.current?.dispose();
  }, [label, placeholder]);
  useEffect(() => input.current?.setText(value), [value, label, placeholder]);
  return (
    <div className="rule-field">
      <div ref={container} />
    </div>
  );
}
