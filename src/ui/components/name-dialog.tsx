import { type FormEvent, useId, useState } from "react";
import { closeDialog } from "../store/navigation";
import { Button } from "./button";
import { Callout } from "./callout";
import { Dialog } from "./dialog";

interface NameDialogProps {
  title: string;
  description?: string;
  name: string;
  /** Renames, or returns why not. */
  onRename(name: string): string | undefined;
}

export function NameDialog({ title, description, name, onRename }: NameDialogProps) {
  const form = useId();
  const [typed, setTyped] = useState(name);
  const [problem, setProblem] = useState<string>();
  const submit = (event: FormEvent) => {
    event.preventDefault();
    const refusal = typed.trim() ? onRename(typed.trim()) : "Give the new name.";
    setProblem(refusal);
    if (!refusal) closeDialog();
  };
  const footer = (
    <>
      <Button onClick={closeDialog}>Cancel</Button>
      <Button variant="primary" type="submit" form={form}>
        Rename
      </Button>
    </>
  );
  return (
    <Dialog title={title} description={description} size="small" footer={footer}>
      <form id={form} className="stack" onSubmit={submit}>
        <label className="field">
          <span>New name</span>
          <input
            className="input"
            value={typed}
            spellCheck={false}
            onChange={({ target }) => setTyped(target.value)}
          />
        </label>
        {problem && <Callout tone="error">{problem}</Callout>}
      </form>
    </Dialog>
  );
}
