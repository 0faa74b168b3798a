import { Group, Panel, Separator } from "react-resizable-panels";
import { DialogHost } from "./dialog-host";
import { EditorPane } from "./editor-pane";
import { Header } from "./header";
import { Notices } from "./notices";
import { DropTarget } from "./open-files";
import { SidePanel } from "./side-panel";
import { StatusLine } from "./status-line";

export function App() {
  return (
    <div className="app">
      <Header />
      <main className="workbench">
        <Group>
          <Panel id="editor" minSize={320} style={{ overflow: "visible" }}>
            <EditorPane />
          </Panel>
          <Separator className="splitter" aria-label="Resize the side panel" />
          <Panel id="side" defaultSize="38%" minSize={400}>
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
