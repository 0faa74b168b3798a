import type { Handler } from "../handlers";

export const handler: Handler = {
  write: async (text, options) => (await import("./writer")).writeSql(text, options),
};
