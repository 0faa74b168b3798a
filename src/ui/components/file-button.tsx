import { type ComponentProps, useRef } from "react";
import { Button } from "./button";

/** A button that opens the file picker. Picking the same file again counts too. */
export function FileButton({
  onFiles,
  ...button
}: ComponentProps<typeof Button> & { onFiles(files: File[]): void }) {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button {...button} onClick={() => input.current?.click()} />
      <input
        ref={input}
        type="file"
        multiple
        hidden
        onChange={({ target }) => {
          if (target.files?.length) onFiles([...target.files]);
          target.value = "";
        }}
      />
    </>
  );
}
