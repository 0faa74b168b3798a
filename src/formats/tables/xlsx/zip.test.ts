import { expect, test } from "vitest";
import { RULE_FILE_LIMITS } from "../../limits";
import { Zip } from "./zip";

/** Two parts and a comment, with every size and offset in its Zip64 form, which fflate can't write. */
const ZIP64 =
  "UEsDBC0AAAAIAN1LlV3suH/F//////////8BABQAYQEAEAAKAAAAAAAAAAwAAAAAAAAAS8ssKi5RKEgsKgEAUEsDBC0AAAAIAN1L" +
  "lV12v8q2//////////8EABQAWEwvYgEAEAALAAAAAAAAAA0AAAAAAAAAK05Nzs9LUShILCoBAFBLAQItAy0AAAAIAN1LlV3suH/F" +
  "//////////8BABQAAAAAAAAAAACAAQAAAABhAQAQAAoAAAAAAAAADAAAAAAAAABQSwECLQMtAAAACADdS5Vddr/Ktv//////////" +
  "BAAcAAAAAAAAAAAAgAH/////WEwvYgEAGAALAAAAAAAAAA0AAAAAAAAAPwAAAAAAAABQSwYGLAAAAAAAAAAtAC0AAAAAAAAAAAAC" +
  "AAAAAAAAAAIAAAAAAAAAkQAAAAAAAACCAAAAAAAAAFBLBgcAAAAAEwEAAAAAAAABAAAAUEsFBgAAAAACAAIAkQAAAP////8CAGhp";

test("reads a file in Zip64 form, by paths in any letter case", () => {
  const zip = new Zip(Buffer.from(ZIP64, "base64"), RULE_FILE_LIMITS);
  expect(["a", "xl/B"].map((path) => [...zip.read(path)].join(""))).toEqual(["first part", "second part"]);
});
