import type { Command } from "../command";
import { convert } from "./convert";
import { serve } from "./serve";

/** In the order of the help. */
export const COMMANDS: Command[] = [serve, convert];
