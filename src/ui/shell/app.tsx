import { useEffect } from "react";
import { Group, Panel, Separator } from "react-resizable-panels";
import { EditorPane } from "../features/editing/editor-pane";
import { DropTarget } from "../features/open/ways-in";
import { readPreference, writePreference } from "../storage/preferences";
import { useStore } from "../store/store";
import { DialogHost } from "./dialog-host";
import { Header } from "./header";
import { Notices } from "./notices";
import { SidePanel } from "./side-panel";
import { StatusLine } from "./status-line";
import "./app.css";

/** As a percentage of the window. */
const SIDE_WIDTH = Number(readPreference("side-width")) || 38;

export function App() {
  const name = useStore((state) => state.ruleSet.name);
  useEffect(() => {
    document.title = `${name} · Rulewright`;
  }, [name]);
  return (
    <div className="app">
      <Header />
      <main className="workbench">
        <Group
          onLayoutChanged={({ side }, { isUserInteraction }) =>
            isUserInteraction && writePreference("side-width", `${side}`)
          }
        >
          <Panel id="editor" minSize={360} style={{ overflow: "visible" }}>
            <EditorPane />
          </Panel>
          <Separator className="splitter" aria-label="Resize the side panel" />
          <Panel id="side" defaultSize={`${SIDE_WIDTH}%`} minSize={400}>
            <SidePanel />
          </Panel>
        </Group>
      </main>
      <StatusLine />
      <Notices />
      <DropTarget />
      <DialogHost />
    </div>
  );
}
