import type { LucideIcon } from "lucide-react";
import { DropdownMenu } from "radix-ui";
import { createContext, type ReactElement, type ReactNode, use, useState } from "react";

/** An item acts once the menu has closed, so that the focus can go where the action puts it. */
const Choose = createContext<(action: () => void) => void>((action) => action());

interface MenuProps {
  /** A `Button`. */
  trigger: ReactElement;
  align?: "start" | "end";
  children: ReactNode;
}

export function Menu({ trigger, align = "start", children }: MenuProps) {
  const [chosen, setChosen] = useState<{ action: () => void }>();
  const act = () => {
    if (chosen) queueMicrotask(chosen.action);
    setChosen(undefined);
  };
  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger asChild>{trigger}</DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content
          className="menu"
          align={align}
          sideOffset={4}
          collisionPadding={8}
          onCloseAutoFocus={act}
        >
          <Choose value={(action) => setChosen({ action })}>{children}</Choose>
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}

interface MenuItemProps {
  icon?: LucideIcon;
  /** Shown at the right, such as a keyboard shortcut. */
  hint?: string;
  onSelect(): void;
  children: ReactNode;
}

export function MenuItem({ icon: Icon, hint, onSelect, children }: MenuItemProps) {
  const choose = use(Choose);
  return (
    <DropdownMenu.Item className="menu-item" onSelect={() => choose(onSelect)}>
      <span className="menu-icon">{Icon && <Icon size={15} aria-hidden />}</span>
      <span className="menu-text">{children}</span>
      {hint && <span className="menu-hint">{hint}</span>}
    </DropdownMenu.Item>
  );
}

export const MenuSeparator = () => <DropdownMenu.Separator className="menu-separator" />;

export const MenuLabel = ({ children }: { children: ReactNode }) => (
  <DropdownMenu.Label className="menu-label">{children}</DropdownMenu.Label>
);
