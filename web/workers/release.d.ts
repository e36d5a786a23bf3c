/** Written at the top of the service worker by the build. */
declare const RELEASE: { name: string; files: Record<string, string> };
