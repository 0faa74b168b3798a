/** The side panel's tabs and the dialogs. Each is fetched when it is first shown. */
import { type ComponentType, lazy } from "react";
import type { DialogRequest, TabId } from "../store/store";

export const TABS: { id: TabId; label: string; View: ComponentType }[] = [
  { id: "findings", label: "Findings", View: lazy(() => import("../findings/findings-tab")) },
  { id: "variables", label: "Variables", View: lazy(() => import("../views/variables/variables-tab")) },

  { id: "what-if", label: "What if", View: lazy(() => import("../views/what-if/what-if-tab")) },

  { id: "map", label: "Map", View: lazy(() => import("../views/map/map-tab")) },

  { id: "data", label: "Data", View: lazy(() => import("../data/data-tab")) },

  { id: "help", label: "Help", View: lazy(() => import("../views/help/help-tab")) },
];

/** A dialog gets its request as props, and renders a `Dialog`. */
export const DIALOGS: { [Request in DialogRequest as Request["id"]]?: ComponentType<Request> } = {
  "rename-variable": lazy(() => import("../editing/rename-dialog")),
  uses: lazy(() => import("../editing/uses-dialog")),
  "rename-set": lazy(() => import("../workspace/rename-set-dialog")),
  "delete-set": lazy(() => import("../workspace/delete-set-dialog")),
  "earlier-states": lazy(() => import("../workspace/earlier-states-dialog")),
  share: lazy(() => import("../workspace/share-dialog")),

  open: lazy(() => import("../files/open-dialog")),
  export: lazy(() => import("../files/export-dialog")),
  review: lazy(() => import("../views/review/review-dialog")),
  compare: lazy(() => import("../views/compare/compare-dialog")),
  report: lazy(() => import("../views/report/report-dialog")),
  map: lazy(() => import("../views/map/map-dialog")),
  records: lazy(() => import("../data/records-dialog")),
};
