/** The side panel's tabs and the dialogs. Each is fetched when it is first shown. */
import { type ComponentType, lazy } from "react";
import type { DialogRequest, TabId } from "../store/store";

export const TABS: { id: TabId; label: string; View: ComponentType }[] = [
  { id: "findings", label: "Findings", View: lazy(() => import("../features/findings/findings-tab")) },
  { id: "variables", label: "Variables", View: lazy(() => import("../features/variables/variables-tab")) },
  { id: "what-if", label: "What if", View: lazy(() => import("../features/what-if/what-if-tab")) },
  { id: "map", label: "Map", View: lazy(() => import("../features/map/map-tab")) },
  { id: "data", label: "Data", View: lazy(() => import("../features/data/data-tab")) },
  { id: "help", label: "Help", View: lazy(() => import("../features/help/help-tab")) },
];

/** A dialog gets its request as props, and renders a `Dialog`. */
export const DIALOGS: { [Request in DialogRequest as Request["id"]]: ComponentType<Request> } = {
  "rename-variable": lazy(() => import("../features/editing/rename-dialog")),
  uses: lazy(() => import("../features/editing/uses-dialog")),
  "rename-set": lazy(() => import("../features/workspace/rename-set-dialog")),
  "delete-set": lazy(() => import("../features/workspace/delete-set-dialog")),
  "earlier-states": lazy(() => import("../features/workspace/earlier-states-dialog")),
  share: lazy(() => import("../features/workspace/share-dialog")),
  open: lazy(() => import("../features/open/open-dialog")),
  "not-opened": lazy(() => import("../features/open/not-opened-dialog")),
  save: lazy(() => import("../features/open/save-dialog")),
  export: lazy(() => import("../features/export/export-dialog")),
  review: lazy(() => import("../features/review/review-dialog")),
  compare: lazy(() => import("../features/compare/compare-dialog")),
  report: lazy(() => import("../features/report/report-dialog")),
  map: lazy(() => import("../features/map/map-dialog")),
  records: lazy(() => import("../features/data/records-dialog")),
};
