import { createRoot } from "react-dom/client";
import { App } from "./shell/app";
import { keepAnalysing } from "./store/analysis";
import { followSystemTheme } from "./store/theme";
import "./styles/tokens.css";
import "./styles/base.css";
import "./styles/controls.css";
import "./styles/overlays.css";
import "./styles/evidence.css";
import "./styles/shell.css";

followSystemTheme();
keepAnalysing();
createRoot(document.body.appendChild(document.createElement("div"))).render(<App />);
