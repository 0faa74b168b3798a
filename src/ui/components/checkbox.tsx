import type { ComponentProps } from "react";

interface CheckboxProps extends Omit<ComponentProps<"input">, "onChange"> {
  onChange(isChecked: boolean): void;
}

/** Its children are its label. */
export function Checkbox({ checked = false, onChange, children, ...input }: CheckboxProps) {
  return (
    <label className="row">
      <input
        type="checkbox"
        checked={checked}
        onChange={({ target }) => onChange(target.checked)}
        {...input}
      />
      {children}
    </label>
  );
}
