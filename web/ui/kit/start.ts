// What every page of the site runs before it is first drawn. It is built alone, as start.js.
import "./old-browsers.ts";
import { followScheme } from "./scheme.ts";

followScheme();
