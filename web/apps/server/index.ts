// The homework server, as the command line sees it. It is bundled apart, so that no other command loads it.
export { backup, restore } from "./backup.ts";
export { resetPassword } from "./reset-password.ts";
export { type RunningServer, type ServerOptions, startServer } from "./serve.ts";
