// LTI 1.3: launches, deep links, rosters and grade return. docs/lti.md says how it behaves.
import { setMaxListeners } from "node:events";
import type { Routes, Service } from "../context.ts";
import type { Limits } from "../limits.ts";
import { ToolKeys } from "./keys.ts";
import { MessageReader } from "./message.ts";
import { Outbound, PRIVATE_HOSTS } from "./outbound.ts";
import { platformRoutes } from "./platform-routes.ts";
import { platformDataOf, queueMark } from "./score-queue.ts";
import { sendScores } from "./score-sender.ts";
import { PlatformServices } from "./services.ts";
import { teacherRoutes } from "./teacher-routes.ts";

export interface Lti {
  teacherRoutes: Routes;
  platformRoutes(limits: Limits): Routes;
  /** A mark that is on its way is broken off, and stays in the queue. */
  close(): Promise<void>;
}

export function startLti(service: Service): Lti {
  const stopping = new AbortController();
  const privateHosts = (process.env[PRIVATE_HOSTS] ?? "")
    .toLowerCase()
    .split(/[\s,]+/)
    .filter(Boolean);
  const outbound = new Outbound(privateHosts, stopping.signal);
  const keys = new ToolKeys(service.store);
  const services = new PlatformServices(outbound, (claims) => keys.sign(claims));
  const tool = { keys, outbound, services, messages: new MessageReader(outbound) };
  service.markListeners.push((db, news) => queueMark(db, news, service.now()));
  service.studentExports.push(platformDataOf);
  // Each request under way listens to it.
  setMaxListeners(0, stopping.signal);
  const sending = sendScores(service, services, stopping.signal);
  return {
    teacherRoutes: teacherRoutes(tool),
    platformRoutes: (limits) => platformRoutes(tool, limits),
    close() {
      stopping.abort();
      return sending;
    },
  };
}
