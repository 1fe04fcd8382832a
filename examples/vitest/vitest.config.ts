import cadence from "cadence-js/vite";
import { defineConfig } from "vitest/config";

export default defineConfig({ plugins: [cadence()] });
