import { setEditorTheme } from "../../editor/theme";
import { readPreference, writePreference } from "../storage/preferences";
import { type State, useStore } from "./store";

const prefersDark = matchMedia("(prefers-color-scheme: dark)");

export function startTheme(): void {
  const saved = readPreference("theme");
  apply(saved === "light" || saved === "dark" ? saved : "system");
  prefersDark.addEventListener("change", () => apply(useStore.getState().themeChoice));
}

export function chooseTheme(choice: State["themeChoice"]): void {
  writePreference("theme", choice);
  apply(choice);
}

function apply(themeChoice: State["themeChoice"]): void {
  const ofSystem = prefersDark.matches ? "dark" : "light";
  const theme = themeChoice === "system" ? ofSystem : themeChoice;
  document.documentElement.dataset.theme = theme;
  setEditorTheme(theme);
  useStore.setState({ theme, themeChoice });
}
