/** A questionnaire in its own order. To the keyboard and to screen readers it is a list box of its items. */
import { type KeyboardEvent, type SyntheticEvent, useId, useMemo, useState } from "react";
import type { Finding, OutlineItem } from "../../../analysis/results";
import { RuleQuotes } from "../../components/rule-link";
import { revealRule } from "../../store/editing";
import { elementId, type MapFacts } from "./drawing";
import { STEPS } from "./keys";
import { gravest } from "./marks";
import { routesIn } from "./routes";
import { Margin, marginFor, Row, ROW_HEIGHT } from "./routing-drawing";
import "./routing.css";

export function RoutingMap({ items, facts }: { items: OutlineItem[]; facts: MapFacts }) {
  const idPrefix = useId();
  const [chosenName, setChosenName] = useState<string>();
  const [pointedName, setPointedName] = useState<string>();
  const rowOf = (name?: string) => items.findIndex((item) => item.name === name);
  const [chosen, active] = [rowOf(chosenName), rowOf(pointedName ?? chosenName)];
  const routes = useMemo(() => routesIn(items), [items]);
  const lit = routes.flatMap((route) =>
    route.from === active ? route : route.to.includes(active) ? { ...route, to: [active] } : [],
  );
  const linked = new Set(lit.flatMap(({ from, to }) => [from, ...to]));
  const findingOn = ({ rules }: OutlineItem) =>
    gravest(rules.flatMap((rule) => facts.findings.get(rule) ?? [])).finding;

  const itemAt = ({ target }: SyntheticEvent) =>
    items[Number((target as Element).closest("[data-index]")?.getAttribute("data-index") ?? NaN)];

  const open = (item: OutlineItem | undefined) => {
    setChosenName(item?.name);
    const rule = item && (findingOn(item)?.rule ?? item.rules[0]);
    if (rule !== undefined) revealRule(rule);
  };

  const press = (event: KeyboardEvent) => {
    const by = STEPS[event.key];
    if (event.ctrlKey || event.metaKey || event.altKey || !(by || event.key === "Enter")) return;
    event.preventDefault();
    if (!by) return open(items[chosen]);
    const next = chosen < 0 ? 0 : Math.min(Math.max(chosen + by, 0), items.length - 1);
    setChosenName(items[next]?.name);
    setPointedName(undefined);
    document.getElementById(elementId(idPrefix, next))?.scrollIntoView({ block: "nearest" });
  };

  const width = marginFor(routes);
  const described = items[active];
  return (
    <>
      <div
        className="routing"
        role="listbox"
        aria-label="Map of the questionnaire"
        aria-activedescendant={chosen < 0 ? undefined : elementId(idPrefix, chosen)}
        tabIndex={0}
        style={{ paddingLeft: width, lineHeight: `${ROW_HEIGHT}px` }}
        onKeyDown={press}
        onClick={(event) => open(itemAt(event))}
        onPointerMove={(event) => setPointedName(itemAt(event)?.name)}
        onPointerLeave={() => setPointedName(undefined)}
      >
        <Margin routes={routes} lit={lit} rows={items.length} width={width} />
        {items.map((item, index) => (
          <Row
            key={item.name}
            id={elementId(idPrefix, index)}
            index={index}
            name={item.name}
            kind={item.kind}
            label={item.label}
            depth={item.depth}
            when={item.when}
            asked={item.asked}
            severity={findingOn(item)?.severity}
            isChosen={index === chosen}
            isLinked={index === active || linked.has(index)}
          />
        ))}
      </div>
      <div className="map-caption map-about routing-about" role="status" tabIndex={0}>
        <About item={described} finding={described && findingOn(described)} />
      </div>
    </>
  );
}

function About({ item, finding }: { item?: OutlineItem; finding?: Finding }) {
  if (!item)
    return (
      <p className="muted">
        A line runs from a question&apos;s dot to an arrow at each row whose condition or calculation uses the
        answer. Point at a row to follow its lines, and click to go there. By keyboard: the arrows and Enter.
      </p>
    );
  return (
    <>
      {finding && <p>{finding.message}</p>}
      {item.label && <p className="muted">{item.label}</p>}
      <RuleQuotes rules={item.rules} />
    </>
  );
}
