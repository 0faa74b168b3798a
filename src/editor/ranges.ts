import type { Span } from "../language/text";
import { monaco } from "./monaco";

export const rangeOf = (model: monaco.editor.ITextModel, { start, end }: Span): monaco.Range =>
  monaco.Range.fromPositions(model.getPositionAt(start), model.getPositionAt(end));
