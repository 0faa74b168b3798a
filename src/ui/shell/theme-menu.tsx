import { Monitor, Moon, Sun } from "lucide-react";
import { Button } from "../components/button";
import { Menu, MenuItem } from "../components/menu";
import { useStore } from "../store/store";
import { chooseTheme } from "../store/theme";

const CHOICES = [
  { choice: "system", label: "Follow the system", icon: Monitor },
  { choice: "light", label: "Light", icon: Sun },
  { choice: "dark", label: "Dark", icon: Moon },
] as const;

export function ThemeMenu() {
  const theme = useStore((state) => state.theme);
  const chosen = useStore((state) => state.themeChoice);
  return (
    <Menu
      align="end"
      trigger={<Button variant="quiet" icon={theme === "dark" ? Moon : Sun} aria-label="Theme" />}
    >
      {CHOICES.map(({ choice, label, icon }) => (
        <MenuItem
          key={choice}
          icon={icon}
          hint={choice === chosen ? "chosen" : undefined}
          onSelect={() => chooseTheme(choice)}
        >
          {label}
        </MenuItem>
      ))}
    </Menu>
  );
}
