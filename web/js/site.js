// Starts the app on our own site.
import { Host } from "./host.js";

await new Host().start();
// Only now, so that saving the site for offline use does not slow the first bill.
const { keepOffline } = await import("./offline.js");
await keepOffline();
