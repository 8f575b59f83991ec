import "../ui/styles/base.css";
import "../ui/styles/controls.css";
import "../ui/styles/parts.css";
import "./strip.css";
import "./shell.css";
import "./large-text.css";
import { render } from "preact";
import { awaitInstaller } from "../device/installing.ts";
import { locale } from "../language/texts.ts";
import { rejoinAfterRestore } from "../sync/rejoin.ts";
import { startSync } from "../sync/seats.ts";
import { App } from "./App.tsx";
import { keepFocus } from "./focus.tsx";
import { startRouter } from "./router.ts";
import { startWorker } from "./updates.ts";

document.documentElement.lang = locale;
awaitInstaller();
startRouter();
keepFocus();
void startSync().then(() => {
  rejoinAfterRestore();
  document.body.replaceChildren();
  render(<App />, document.body);
  startWorker().catch((error) => console.warn("No service worker", error));
});
