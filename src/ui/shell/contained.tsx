import { Component, type ReactNode, Suspense } from "react";
import { messageOf } from "../../common/words";

interface ContainedProps {
  whileLoading?: ReactNode;
  onFailure(message: string): ReactNode;
  children: ReactNode;
}

/** A part that fails to load or to draw says so, and leaves the editor standing. */
export class Contained extends Component<ContainedProps, { failure?: string }> {
  override state: { failure?: string } = {};

  static getDerivedStateFromError(error: unknown) {
    return { failure: `This part of the page could not be shown. Reload to try again. ${messageOf(error)}` };
  }

  override render() {
    const { whileLoading, onFailure, children } = this.props;
    const { failure } = this.state;
    return failure ? onFailure(failure) : <Suspense fallback={whileLoading}>{children}</Suspense>;
  }
}
