import type { LucideIcon } from "lucide-react";
import type { ComponentProps } from "react";

interface ButtonProps extends ComponentProps<"button"> {
  variant?: "normal" | "primary" | "quiet";
  small?: boolean;
  icon?: LucideIcon;
}

/** With an icon alone, give it an `aria-label`; that is its tooltip too. */
export function Button({
  variant = "normal",
  small,
  icon: Icon,
  className = "",
  children,
  ...rest
}: ButtonProps) {
  const classes = ["button", variant, small && "small", !children && "icon-only", className];
  return (
    <button type="button" title={rest["aria-label"]} className={classes.filter(Boolean).join(" ")} {...rest}>
      {Icon && <Icon size={small ? 14 : 16} aria-hidden />}
      {children}
    </button>
  );
}

/** A button that looks like a link. */
export const LinkButton = (props: ComponentProps<"button">) => (
  <button type="button" className="link" {...props} />
);
