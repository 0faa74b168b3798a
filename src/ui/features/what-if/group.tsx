import type { ReactNode } from "react";
import { Fold } from "../../components/fold";

interface GroupProps {
  title: string;
  size: number;
  startsOpen?: boolean;
  children: ReactNode;
}

/** A fold with its size, or nothing where it is empty. */
export function Group({ title, size, ...fold }: GroupProps) {
  const summary = (
    <>
      {title} <span className="badge">{size}</span>
    </>
  );
  return size > 0 && <Fold summary={summary} {...fold} />;
}
