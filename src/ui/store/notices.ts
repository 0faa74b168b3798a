import { type Notice, useStore } from "./store";

const SUCCESS_SHOWN_MS = 6000;

const without = (isGone: (notice: Notice) => boolean) =>
  useStore.getState().notices.filter((notice) => !isGone(notice));

export function notify(notice: Notice): void {
  useStore.setState({ notices: [...without(({ key }) => key === notice.key), notice] });
  if (notice.tone !== "success") return;
  setTimeout(() => useStore.setState({ notices: without((each) => each === notice) }), SUCCESS_SHOWN_MS);
}

export function dismiss(key: string): void {
  const notices = without((notice) => notice.key === key);
  if (notices.length < useStore.getState().notices.length) useStore.setState({ notices });
}

export function letNoticesLapse(): void {
  useStore.subscribe(({ text, opening, notices }, before) => {
    if (text === before.text && opening === before.opening) return;
    for (const { key, lapsesOnEdit } of notices) if (lapsesOnEdit) dismiss(key);
  });
}
