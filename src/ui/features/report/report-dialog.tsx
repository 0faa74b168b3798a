import { Download, Printer } from "lucide-react";
import { useRef } from "react";
import { engine } from "../../../worker/engine";
import { AnswerStatus } from "../../components/answer-status";
import { Button } from "../../components/button";
import { Dialog } from "../../components/dialog";
import { download } from "../../storage/download";
import { useChoices } from "../../store/cleaning-choices";
import { useInput } from "../../store/input";
import { closeDialog } from "../../store/navigation";
import { useStore } from "../../store/store";
import { useAnswer } from "../../store/use-answer";
import "./report.css";

export default function ReportDialog() {
  const text = useStore((state) => state.text);
  const name = useStore((state) => state.ruleSet.name);
  const answer = useAnswer(engine, "report", [useInput(text), name, useChoices(text).options]);
  const html = answer.result ?? "";
  const preview = useRef<HTMLIFrameElement>(null);
  const footer = (
    <>
      <Button icon={Printer} disabled={!html} onClick={() => preview.current?.contentWindow?.print()}>
        Print
      </Button>
      <Button
        variant="primary"
        icon={Download}
        disabled={!html}
        onClick={() => download(`${name} report.html`, html, "text/html")}
      >
        Download
      </Button>
    </>
  );
  return (
    <Dialog
      title="Report"
      description="One file to print or hand to a colleague. It opens in any browser, without Rulewright."
      size="full"
      footer={footer}
    >
      {html ? (
        <iframe
          ref={preview}
          className="report-preview"
          title="The report"
          sandbox="allow-same-origin allow-modals"
          srcDoc={html}
          onLoad={({ currentTarget }) =>
            currentTarget.contentDocument && adopt(currentTarget.contentDocument)
          }
        />
      ) : (
        <div className="empty">
          <AnswerStatus answer={answer} />
        </div>
      )}
    </Dialog>
  );
}

/** In a frame without an address, a link to `#rule-4` would load the page itself, and neither Escape nor a dropped file would reach the page. */
function adopt(report: Document): void {
  for (const link of report.querySelectorAll("a")) link.href = `about:srcdoc${link.hash}`;
  report.addEventListener("keydown", ({ key }) => key === "Escape" && closeDialog());
  for (const type of ["dragover", "drop"] as const) {
    report.addEventListener(type, (event) => {
      event.preventDefault();
      dispatchEvent(new DragEvent(type, { dataTransfer: event.dataTransfer }));
    });
  }
}
