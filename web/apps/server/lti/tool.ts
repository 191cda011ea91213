// This server as a tool, which is LTI's word for a site that platforms launch.
import type { ToolAddresses } from "../../../library/homework/lti-service.ts";
import { type Call, siteUrl } from "../context.ts";
import type { ToolKeys } from "./keys.ts";
import type { MessageReader } from "./message.ts";
import type { Outbound } from "./outbound.ts";
import type { PlatformServices } from "./services.ts";

export interface Tool {
  keys: ToolKeys;
  outbound: Outbound;
  messages: MessageReader;
  services: PlatformServices;
}

export const toolAddresses = (c: Call): ToolAddresses => ({
  loginUrl: `${siteUrl(c)}/lti/login`,
  launchUrl: `${siteUrl(c)}/lti/launch`,
  keysUrl: `${siteUrl(c)}/lti/jwks`,
});
