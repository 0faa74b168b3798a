import { X } from "lucide-react";
import { Dialog as Radix } from "radix-ui";
import { type ReactNode, useState } from "react";
import { closeDialog } from "../store/navigation";
import { Button } from "./button";

interface DialogProps {
  title: string;
  description?: ReactNode;
  /** `full` fills the window and gives its body no padding; the others are as high as their content. */
  size?: "small" | "medium" | "large" | "full";
  footer?: ReactNode;
  children: ReactNode;
}

/** Open for as long as it is rendered. */
export function Dialog({ title, description, size = "medium", footer, children }: DialogProps) {
  const [opener] = useState(document.activeElement);
  const returnFocus = (event: Event) => {
    event.preventDefault();
    // A link to a rule has put the focus in the editor by now, and there it stays.
    if (document.activeElement === document.body && opener instanceof HTMLElement) opener.focus();
  };
  return (
    <Radix.Root open onOpenChange={closeDialog}>
      <Radix.Portal>
        <Radix.Overlay className="dialog-overlay">
          <Radix.Content
            className={`dialog ${size}`}
            onCloseAutoFocus={returnFocus}
            {...(!description && { "aria-describedby": undefined })}
          >
            <div className="dialog-head">
              <Radix.Title>{title}</Radix.Title>
              {description && <Radix.Description className="muted">{description}</Radix.Description>}
            </div>
            <div className="dialog-body">{children}</div>
            {footer && <div className="dialog-foot">{footer}</div>}
            <Radix.Close asChild>
              <Button className="dialog-close" variant="quiet" icon={X} aria-label="Close" />
            </Radix.Close>
          </Radix.Content>
        </Radix.Overlay>
      </Radix.Portal>
    </Radix.Root>
  );
}
