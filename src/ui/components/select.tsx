import { type ComponentProps, useId } from "react";

export type Option = readonly [value: string, shown: string];

/** Options that are shown as their own value. */
export const asOptions = (values: Iterable<string>): Option[] =>
  Array.from(values, (value) => [value, value]);

interface SelectProps extends Omit<ComponentProps<"select">, "onChange"> {
  value: string;
  options: Option[];
  onChange(value: string): void;
}

export function Select({ options, onChange, className = "", ...rest }: SelectProps) {
  return (
    <select className={`input ${className}`} onChange={({ target }) => onChange(target.value)} {...rest}>
      {options.map(([value, shown]) => (
        <option key={value} value={value}>
          {shown}
        </option>
      ))}
    </select>
  );
}

/** With a caption above it. */
export function SelectField({ label, ...select }: SelectProps & { label: string }) {
  const id = useId();
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <Select id={id} {...select} />
    </div>
  );
}
