#!/usr/bin/env node
import { run } from "./program.js";

// A reader such as `head` may stop listening.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

const status = await run(process.argv);
// A plugin of the loaded configuration may have left a timer or a watcher running.
process.stdout.write("", () => process.stderr.write("", () => process.exit(status)));
