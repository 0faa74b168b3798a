import { Working } from "../components/answer-status";
import { Callout } from "../components/callout";
import { Tabs } from "../components/tabs";
import { GroupBar } from "../features/groups/group-bar";
import { showTab } from "../store/navigation";
import { useStore } from "../store/store";
import { Contained } from "./contained";
import { TABS } from "./registry";

const tabs = TABS.map(({ id, label, View }) => ({
  id,
  label,
  content: (
    <Contained
      whileLoading={<Working stage="Loading" />}
      onFailure={(message) => (
        <div className="padded">
          <Callout tone="error">{message}</Callout>
        </div>
      )}
    >
      <View />
    </Contained>
  ),
}));

export function SidePanel() {
  const tab = useStore((state) => state.tab);
  const opening = useStore((state) => state.opening);
  return (
    <aside className="side-panel" aria-label="About the rules">
      <GroupBar key={opening} />
      <Tabs label="Views" tabs={tabs} value={tab} onChange={showTab} />
    </aside>
  );
}
