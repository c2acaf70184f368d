import react from "@vitejs/plugin-react";
import { defineConfig } from "vite";
import { contentPolicy } from "./build/content-policy.js";
import { licences } from "./build/licences.js";

export default defineConfig({
  base: "./",
  plugins: [react(), contentPolicy, licences("licences-page.txt")],
  worker: { format: "es", plugins: () => [licences("licences-solver.txt")] },
  build: { chunkSizeWarningLimit: 700 },
});
