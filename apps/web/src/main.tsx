import { createRoot } from "react-dom/client";
import { App } from "./app.js";
import { restoreAndKeepSaving } from "./storage/autosave.js";
import "./styles/index.css";

restoreAndKeepSaving().then(() => createRoot(document.getElementById("root") as HTMLElement).render(<App />));
