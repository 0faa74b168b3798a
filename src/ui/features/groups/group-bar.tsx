/** For a set with groups: whether they are analysed apart or as one, and which of them the views are about. */
import { useId, useState } from "react";
import type { Grouping } from "../../../analysis/results";
import { count, shorten, some } from "../../../common/words";
import { type Option, Select } from "../../components/select";
import { showRule } from "../../store/editing";
import { useStore } from "../../store/store";
import { changeSettings } from "../../store/workspace";
import "./group-bar.css";

const [APART, POOLED, ONLY] = ["apart", "pooled", "only "];

function optionFor({ name, rules, feasible }: Grouping["groups"][number]): Option {
  const title = name ? shorten(name) : "the rules without a group";
  return [
    ONLY + name,
    `Only ${title} (${some(rules.length, "rule")}${feasible === false ? ", contradictory" : ""})`,
  ];
}

/** A choice starts the analysis anew, and the bar must stay meanwhile. */
function useGrouping(): Grouping | undefined {
  const analysed = useStore((state) => state.analysed);
  const [known, keep] = useState(analysed?.assessment.grouping);
  if (analysed && analysed.assessment.grouping !== known) keep(analysed.assessment.grouping);
  return known;
}

export function GroupBar() {
  const id = useId();
  const { eachGroup, group } = useStore((state) => state.settings);
  const groups = useGrouping()?.groups;
  if (!groups) return null;
  const choose = (value: string) => {
    const chosen = groups.find(({ name }) => ONLY + name === value);
    if (chosen?.rules[0]) showRule(chosen.rules[0]);
    changeSettings({ eachGroup: value === POOLED ? false : undefined, group: chosen?.name });
  };
  const inView = groups.some(({ name }) => name === group) ? ONLY + group : APART;
  return (
    <div className="group-bar row">
      <label htmlFor={id}>Groups</label>
      <Select
        id={id}
        className="spacer"
        value={eachGroup === false ? POOLED : inView}
        options={[
          [APART, `Each of the ${count(groups.length)} as a set of its own`],
          [POOLED, "All together, as one set"],
          ...groups.map(optionFor),
        ]}
        onChange={choose}
      />
    </div>
  );
}
