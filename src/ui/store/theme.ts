import { setEditorTheme } from "../../editor/theme";
import { useStore } from "./store";

export function followSystemTheme(): void {
  const prefersDark = matchMedia("(prefers-color-scheme: dark)");
  const apply = () => {
    const theme = prefersDark.matches ? "dark" : "light";
    document.documentElement.dataset.theme = theme;
    setEditorTheme(theme);
    useStore.setState({ theme });
  };
  prefersDark.addEventListener("change", apply);
  apply();
}
