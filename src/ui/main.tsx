import "./styles/index.css";
import { createRoot } from "react-dom/client";
import { answerSaveKey } from "./features/workspace/save-key";
import { prepareForOffline } from "./offline/register";
import { App } from "./shell/app";
import { keepAnalysing } from "./store/analysis";
import { followShareLinks } from "./store/links";
import { letNoticesLapse } from "./store/notices";
import { keepTryingRules } from "./store/records";
import { startTheme } from "./store/theme";
import { startWorkspace } from "./store/workspace";

// All that listens for as long as the page lives is started here, and never by being imported.
startTheme();
startWorkspace();
followShareLinks();
keepAnalysing();
keepTryingRules();
letNoticesLapse();
answerSaveKey();
prepareForOffline();
createRoot(document.body.appendChild(document.createElement("div"))).render(<App />);
