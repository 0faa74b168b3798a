/** Panning and zooming. d3 moves the picture itself, so React draws again only when the zoom passes a step. */
import { select } from "d3-selection";
import { zoom, zoomIdentity, zoomTransform } from "d3-zoom";
import { type RefObject, useEffect, useState } from "react";
import type { Box, Point } from "./layout";

const ZOOM = { least: 0.02, most: 5, mostToFit: 1.6 };
const MARGIN = 10;
/** The strip at the bottom that the zoom buttons stand in. */
const BUTTONS_HEIGHT = 30;

interface Viewport {
  fit(box: Box): void;
  zoomBy(factor: number): void;
  /** Moves only if the point is out of sight. */
  bringIntoSight(point: Point): void;
}

/** The picture is the first child of the `svg`. `scale` is its zoom, rounded down to a step. */
export function useViewport(svg: RefObject<SVGSVGElement | null>): { viewport: Viewport; scale: number } {
  const [scale, setScale] = useState(1);
  const [behaviour] = useState(() =>
    zoom<SVGSVGElement, unknown>().scaleExtent([ZOOM.least, ZOOM.most]).clickDistance(4),
  );
  useEffect(() => {
    if (!svg.current) return;
    const canvas = select(svg.current);
    behaviour.on("zoom", ({ transform }) => {
      canvas.select("g").attr("transform", String(transform));
      setScale(2 ** (Math.floor(8 * Math.log2(transform.k)) / 8));
    });
    canvas.call(behaviour);
    return () => void canvas.on(".zoom", null);
  }, [svg, behaviour]);

  const viewport: Viewport = {
    fit({ x, y, width, height }) {
      if (!svg.current) return;
      const { clientWidth } = svg.current;
      const clientHeight = svg.current.clientHeight - BUTTONS_HEIGHT;
      const fitting = Math.min(
        (clientWidth - 2 * MARGIN) / width,
        (clientHeight - 2 * MARGIN) / height,
        ZOOM.mostToFit,
      );
      const transform = zoomIdentity
        .translate(clientWidth / 2, clientHeight / 2)
        .scale(Math.max(fitting, ZOOM.least))
        .translate(-x - width / 2, -y - height / 2);
      behaviour.transform(select(svg.current), transform);
    },
    zoomBy: (factor) => svg.current && behaviour.scaleBy(select(svg.current), factor),
    bringIntoSight({ x, y }) {
      if (!svg.current) return;
      const [left, top] = zoomTransform(svg.current).apply([x, y]);
      const nearestEdge = Math.min(left, top, svg.current.clientWidth - left, svg.current.clientHeight - top);
      if (nearestEdge < 3 * MARGIN) behaviour.translateTo(select(svg.current), x, y);
    },
  };
  return { viewport, scale };
}
