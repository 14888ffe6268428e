import { defineConfig } from "vite";

const target: string = process.env.MIZAN_URL ?? "http://127.0.0.1:8000";

export default defineConfig({
  server: { proxy: { "/graphql": { target, ws: true } } },
});
