import { useEffect, useRef } from "react";
import { RuleEditor } from "../../editor/rule-editor";
import { attachEditor } from "../store/editing";
import { useStore } from "../store/store";

export function EditorPane() {
  const container = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (!container.current) return;
    const editor = new RuleEditor(container.current, (text) => useStore.setState({ text }));
    editor.open(useStore.getState().text);
    attachEditor(editor);
    const unsubscribe = useStore.subscribe((state, before) => {
      if (state.ruleSet.id !== before.ruleSet.id) editor.open(state.text);
    });
    return () => {
      unsubscribe();
      attachEditor(null);
      editor.dispose();
    };
  }, []);
  return <div ref={container} className="editor-mount main-editor" />;
}
