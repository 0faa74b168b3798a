import { BookOpen, X } from "lucide-react";
import type { Assessment } from "../../../analysis/results";
import { count } from "../../../common/words";
import { Button, LinkButton } from "../../components/button";
import { FileButton } from "../../components/file-button";
import { openCodebook, removeCodebook, takeNamesFromRecords } from "../../store/codebook";
import { useData } from "../../store/records-state";

interface CodebookBarProps extends Pick<Assessment, "codebook"> {
  onShowUnchecked(): void;
}

export function CodebookBar({ codebook, onShowUnchecked }: CodebookBarProps) {
  const records = useData(({ summary, file }) => summary && file?.name);
  const load = (words: string) => (
    <FileButton
      small
      variant="quiet"
      icon={BookOpen}
      multiple={false}
      title="A CSV or Excel file with the columns name, label, type and codes"
      onFiles={([file]) => openCodebook(file)}
    >
      {words}
    </FileButton>
  );
  if (!codebook) {
    return (
      <div className="codebook-bar row">
        {load("Load a codebook")}
        {records && (
          <Button small variant="quiet" onClick={takeNamesFromRecords}>
            Use the names in {records}
          </Button>
        )}
      </div>
    );
  }
  const { source, unchecked } = codebook;
  return (
    <div className="codebook-bar row">
      <strong title={source}>{source}</strong>
      <span className="muted spacer">
        {unchecked.length === 0 ? (
          "All its variables are checked"
        ) : (
          <LinkButton onClick={onShowUnchecked}>{count(unchecked.length)} not checked</LinkButton>
        )}
      </span>
      {load("Other codebook")}
      <Button small variant="quiet" icon={X} aria-label="Remove the codebook" onClick={removeCodebook} />
    </div>
  );
}
