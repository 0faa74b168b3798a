import { type ComponentProps, useRef } from "react";
import { Button } from "./button";

interface FileButtonProps extends ComponentProps<typeof Button> {
  multiple?: boolean;
  onFiles(files: [File, ...File[]]): void;
}

/** A button that opens the file picker. Picking the same file again counts too. */
export function FileButton({ multiple = true, onFiles, ...button }: FileButtonProps) {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button {...button} onClick={() => input.current?.click()} />
      <input
        ref={input}
        type="file"
        multiple={multiple}
        hidden
        onChange={({ target }) => {
          const [first, ...others] = target.files ?? [];
          if (first) onFiles([first, ...others]);
          target.value = "";
        }}
      />
    </>
  );
}
