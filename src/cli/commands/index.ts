import type { Command } from "../command";
import { check } from "./check";
import { compare } from "./compare";
import { convert } from "./convert";
import { report } from "./report";
import { serve } from "./serve";
import { simplify } from "./simplify";
import { test } from "./test";

/** In the order of the help. */
export const COMMANDS: Command[] = [serve, check, simplify, convert, compare, test, report];
