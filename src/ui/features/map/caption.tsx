import { Range } from "../../components/range";
import { RuleLink, RuleQuote } from "../../components/rule-link";
import type { MapFacts } from "./drawing";
import type { MapNode } from "./layout";
import { gravest, MARKS } from "./marks";
import "./caption.css";

/** The legend, and what the node under the pointer stands for. */
export function Caption({ node, facts }: { node: MapNode | undefined; facts: MapFacts }) {
  return (
    <div className="map-caption">
      <ul className="map-legend" aria-label="Legend">
        {Object.entries(MARKS).map(([mark, { label, path }]) => (
          <li key={mark}>
            <svg className={`map-rule ${mark}`} viewBox="-15 -15 30 30" aria-hidden>
              <path d={path} />
            </svg>
            {label}
          </li>
        ))}
        <li>
          <svg viewBox="-15 -15 30 30" aria-hidden>
            <circle className="map-variable" r={7} />
          </svg>
          variable
        </li>
      </ul>
      <div className="map-about" role="status" tabIndex={0}>
        {node ? (
          <About node={node} facts={facts} />
        ) : (
          <p className="muted">
            Each rule is joined to its variables. Click one to go to it. Scroll to zoom in on line numbers and
            names, and drag to move. By keyboard: the arrows, Enter, + and −.
          </p>
        )}
      </div>
    </div>
  );
}

function About({ node, facts }: { node: MapNode; facts: MapFacts }) {
  if (node.kind === "rule") {
    return (
      <>
        <RuleQuote rule={node.id} />
        <p>{gravest(facts.findings.get(node.id)).finding?.message}</p>
      </>
    );
  }
  const variable = facts.assessment.variables.find(({ name }) => name === node.name);
  return (
    variable && (
      <>
        <code>{variable.name}</code>
        <Range variable={variable} />
        <p className="map-uses">
          {variable.rules.map((rule) => (
            <RuleLink key={rule} rule={rule} />
          ))}
        </p>
      </>
    )
  );
}
