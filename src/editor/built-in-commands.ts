const CONTROL = navigator.userAgent.includes("Mac") ? "⌘" : "Ctrl+";

/** The commands of Monaco's own that the page offers too. `id` is Monaco's name for one. */
export const BUILT_IN = {
  undo: { id: "undo", label: "Undo", keys: `${CONTROL}Z` },
  redo: { id: "redo", label: "Redo", keys: undefined },
  explain: {
    id: "editor.action.showHover",
    label: "Explain what is at the cursor",
    keys: `${CONTROL}K ${CONTROL}I`,
  },
  quickFix: { id: "editor.action.quickFix", label: "Quick fix…", keys: `${CONTROL}.` },
  find: { id: "actions.find", label: "Find", keys: `${CONTROL}F` },
  replace: { id: "editor.action.startFindReplaceAction", label: "Replace", keys: undefined },
  comment: { id: "editor.action.commentLine", label: "Turn into a comment, or back", keys: `${CONTROL}/` },
};

export type BuiltInCommand = keyof typeof BUILT_IN;
