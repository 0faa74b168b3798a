import { Download, FileText, GitCompareArrows, Sparkles } from "lucide-react";
import { Button } from "../components/button";
import { OpenButton, SaveButton } from "../features/open/ways-in";
import { SetMenu } from "../features/workspace/set-menu";
import { openDialog } from "../store/navigation";
import { ThemeMenu } from "./theme-menu";
import "./header.css";

export function Header() {
  return (
    <header className="header">
      <h1 className="brand">
        <img src="./icon.svg" alt="" width={22} height={22} />
        Rulewright
      </h1>
      <SetMenu />
      <OpenButton />
      <SaveButton />
      <span className="spacer" />
      <Button variant="quiet" icon={GitCompareArrows} onClick={() => openDialog({ id: "compare" })}>
        Compare
      </Button>
      <Button variant="quiet" icon={FileText} onClick={() => openDialog({ id: "report" })}>
        Report
      </Button>
      <Button variant="quiet" icon={Download} onClick={() => openDialog({ id: "export" })}>
        Export
      </Button>
      <Button variant="primary" icon={Sparkles} onClick={() => openDialog({ id: "review" })}>
        Review the cleaning
      </Button>
      <ThemeMenu />
    </header>
  );
}
