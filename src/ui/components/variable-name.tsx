import { Fragment } from "react";

/** In a narrow column a long name breaks between its words, where it has any. */
export function VariableName({ name }: { name: string }) {
  return (
    <code>
      {name.split(/(?<=[._])/).map((word, index) => (
        <Fragment key={index}>
          {index > 0 && <wbr />}
          {word}
        </Fragment>
      ))}
    </code>
  );
}
