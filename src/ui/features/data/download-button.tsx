import { Download } from "lucide-react";
import { useState } from "react";
import { messageOf } from "../../../common/words";
import { withoutExtension } from "../../../formats/formats";
import { Button } from "../../components/button";
import { download } from "../../storage/download";
import { notify } from "../../store/notices";
import { useData } from "../../store/records-state";

/** The file is named after the records, and after `what` it holds. */
export function DownloadButton({ what, write }: { what: string; write(): Promise<string> }) {
  const [isWriting, setIsWriting] = useState(false);
  async function save() {
    const stem = withoutExtension(useData.getState().file?.name ?? "");
    setIsWriting(true);
    try {
      download(`${stem}-${what}.csv`, await write(), "text/csv");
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
      CSV
    </Button>
  );
}
