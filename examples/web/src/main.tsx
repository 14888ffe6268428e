import { StrictMode } from "react";
import { createRoot } from "react-dom/client";

import { Root } from "./Root";
import "./styles.css";

createRoot(document.getElementById("app")!).render(
  <StrictMode>
    <Root />
  </StrictMode>,
);
