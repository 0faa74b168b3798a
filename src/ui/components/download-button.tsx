import { Download } from "lucide-react";
import { type ReactNode, useState } from "react";
import { messageOf } from "../../common/words";
import { withoutExtension } from "../../formats/formats";
import { Button } from "./button";
import { download } from "../storage/download";
import { notify } from "../store/notices";
import { useData } from "../store/records-state";

interface DownloadProps {
  what: string;
  /** The file is named after this, which is the records' file unless given, and after `what` it holds. */
  stem?: string;
  write(): Promise<string>;
  children?: ReactNode;
}

export function DownloadButton({ what, stem, write, children = "CSV" }: DownloadProps) {
  const [isWriting, setIsWriting] = useState(false);
  async function save() {
    const name = `${withoutExtension(stem ?? useData.getState().file?.name ?? "")}-${what.replaceAll(" ", "-")}`;
    setIsWriting(true);
    try {
      download(`${name}.csv`, await write(), "text/csv");
    } catch (error) {
      notify({
        key: "data",
        tone: "error",
        message: `The ${what} could not be written. ${messageOf(error)}`,
      });
    }
    setIsWriting(false);
  }
  return (
    <Button
      small
      icon={Download}
      aria-label={`Download the ${what} as CSV`}
      disabled={isWriting}
      onClick={save}
    >
      {children}
    </Button>
  );
}
