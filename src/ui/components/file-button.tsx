import { type ComponentProps, useRef } from "react";
import { pickWithHandles } from "../storage/disk";
import { Button } from "./button";

interface FileButtonProps extends ComponentProps<typeof Button> {
  multiple?: boolean;
  /** For files that may be saved to later. */
  withHandles?: boolean;
  onFiles(files: [File, ...File[]]): void;
}

/** A button that opens the file picker. Picking the same file again counts too. */
export function FileButton({ multiple = true, withHandles, onFiles, ...button }: FileButtonProps) {
  const input = useRef<HTMLInputElement>(null);
  const take = ([first, ...others]: Iterable<File>) => first && onFiles([first, ...others]);
  const pick = async () => {
    const files = withHandles && (await pickWithHandles());
    if (files) take(files);
    else input.current?.click();
  };
  return (
    <>
      <Button {...button} onClick={pick} />
      <input
        ref={input}
        type="file"
        multiple={multiple}
        hidden
        onChange={({ target }) => {
          take(target.files ?? []);
          target.value = "";
        }}
      />
    </>
  );
}
