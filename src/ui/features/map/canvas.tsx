import { Scan, ZoomIn, ZoomOut } from "lucide-react";
import {
  type KeyboardEvent,
  type SyntheticEvent,
  useEffect,
  useEffectEvent,
  useId,
  useMemo,
  useRef,
  useState,
} from "react";
import { Button } from "../../components/button";
import { revealRule } from "../../store/editing";
import { Caption } from "./caption";
import { elementId, type MapFacts, Frames, Labels, Links, Nodes } from "./drawing";
import { boxAround, type Layout, type MapNode } from "./layout";
import { STEPS } from "./keys";
import { gravest } from "./marks";
import { useViewport } from "./use-viewport";

const ZOOM_STEP = 1.5;
/** Around the nodes that the picture zooms in on. */
const ROOM_AROUND = 50;
const RING_RADIUS = { rule: 17, variable: 9 };
/** Below this the line numbers are too small to read. */
const NUMBERS_FROM = 0.59;

interface CanvasProps {
  layout: Layout;
  facts: MapFacts;
  /** What the search found, or null without a search. */
  found: MapNode[] | null;
}

/** To the keyboard and to screen readers, the picture is a list box of its nodes. */
export function Canvas({ layout, facts, found }: CanvasProps) {
  const { nodes } = layout;
  const svg = useRef<SVGSVGElement>(null);
  const idPrefix = useId();
  const { viewport, scale } = useViewport(svg);
  const [chosenKey, setChosenKey] = useState<string>();
  const [pointedKey, setPointedKey] = useState<string>();
  const chosen = nodes.find(({ key }) => key === chosenKey);
  const active = nodes.find(({ key }) => key === pointedKey) ?? chosen;

  const aroundFound = useMemo(() => found && withNeighbours(found, nodes), [found, nodes]);
  const lit = useMemo(() => {
    if (!active) return aroundFound;
    const because = active.kind === "rule" ? gravest(facts.findings.get(active.id)).finding?.because : [];
    const behind = nodes.filter((node) => node.kind === "rule" && because?.includes(node.id));
    return withNeighbours([active, ...behind], nodes);
  }, [active, nodes, aroundFound, facts]);

  const fit = () => viewport.fit(aroundFound?.length ? boxAround(aroundFound, ROOM_AROUND) : layout);
  const refit = useEffectEvent(fit);
  const foundKeys = found?.map(({ key }) => key).join();
  useEffect(() => {
    // An observer also reports the size that it starts with.
    const observer = new ResizeObserver(() => refit());
    if (svg.current) observer.observe(svg.current);
    return () => observer.disconnect();
  }, [layout, foundKeys]);

  const nodeAt = ({ target }: SyntheticEvent) =>
    nodes[Number((target as Element).closest("[data-index]")?.getAttribute("data-index") ?? NaN)];

  const open = (node: MapNode | undefined) => {
    setChosenKey(node?.key);
    if (node?.kind === "rule") revealRule(node.id);
    else if (node) viewport.fit(boxAround(withNeighbours([node], nodes), ROOM_AROUND));
  };

  const step = (by: number) => {
    const among = found ?? nodes;
    const from = among.findIndex(({ key }) => key === chosenKey);
    const next = among[from < 0 ? 0 : Math.min(Math.max(from + by, 0), among.length - 1)];
    setChosenKey(next?.key);
    setPointedKey(undefined);
    if (next) viewport.bringIntoSight(next);
  };

  const press = (event: KeyboardEvent) => {
    const { key } = event;
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (STEPS[key]) step(STEPS[key]);
    else if (key === "Enter") open(chosen);
    else if (key === "+" || key === "=") viewport.zoomBy(ZOOM_STEP);
    else if (key === "-") viewport.zoomBy(1 / ZOOM_STEP);
    else if (key === "0") fit();
    else if (key === "Escape") return setChosenKey(undefined);
    else return;
    event.preventDefault();
  };

  return (
    <>
      <div className="map-canvas">
        <svg
          ref={svg}
          className={scale < NUMBERS_FROM ? "far" : undefined}
          role="listbox"
          aria-label="Map of the rules and variables"
          aria-activedescendant={chosen && elementId(idPrefix, nodes.indexOf(chosen))}
          tabIndex={0}
          onKeyDown={press}
          onClick={(event) => open(nodeAt(event))}
          onPointerMove={(event) => setPointedKey(nodeAt(event)?.key)}
          onPointerLeave={() => setPointedKey(undefined)}
        >
          <g>
            <Frames frames={layout.frames} scale={scale} />
            <g className={lit ? "map-dimmed" : undefined}>
              <Links nodes={nodes} />
              <Nodes nodes={nodes} facts={facts} idPrefix={idPrefix} />
            </g>
            {lit && (
              <g className="map-lit" aria-hidden>
                <Links nodes={lit} />
                {(active ? [active] : (found ?? [])).map(({ key, kind, x, y }) => (
                  <circle key={key} className="map-ring" cx={x} cy={y} r={RING_RADIUS[kind]} />
                ))}
                <Nodes nodes={lit} facts={facts} />
              </g>
            )}
            <Labels nodes={lit ?? nodes} scale={scale} within={lit ? undefined : layout.frames} />
          </g>
        </svg>
        <div className="map-zoom">
          <Button small icon={ZoomIn} aria-label="Zoom in" onClick={() => viewport.zoomBy(ZOOM_STEP)} />
          <Button small icon={ZoomOut} aria-label="Zoom out" onClick={() => viewport.zoomBy(1 / ZOOM_STEP)} />
          <Button small icon={Scan} aria-label="Fit to the window" onClick={fit} />
        </div>
      </div>
      <Caption node={active} facts={facts} />
    </>
  );
}

function withNeighbours(some: MapNode[], all: MapNode[]): MapNode[] {
  const keys = new Set(some.flatMap(({ key, neighbours }) => [key, ...neighbours]));
  return all.filter(({ key }) => keys.has(key));
}
