import { Check, Copy } from "lucide-react";
import { useEffect, useRef, useState } from "react";
import { count, messageOf } from "../../../common/words";
import { Button } from "../../components/button";
import { Callout } from "../../components/callout";
import { Dialog } from "../../components/dialog";
import { writeFragment } from "../../storage/share-link";
import { useStore } from "../../store/store";

/** Mail and chat programs tend to cut links from about this length. */
const LONG_LINK = 2000;

export default function ShareDialog() {
  const name = useStore((state) => state.ruleSet.name);
  const text = useStore((state) => state.text);
  const settings = useStore((state) => state.settings);
  const field = useRef<HTMLInputElement>(null);
  const [link, setLink] = useState("");
  const [problem, setProblem] = useState<string>();
  const [isCopied, setIsCopied] = useState(false);
  useEffect(() => {
    writeFragment({ name, text, settings }).then(
      (fragment) => setLink(location.origin + location.pathname + fragment),
      (error) => setProblem(messageOf(error)),
    );
  }, [name, text, settings]);

  const copy = async () => {
    field.current?.select();
    try {
      await navigator.clipboard.writeText(link);
      setIsCopied(true);
    } catch {
      setProblem("The browser does not let the page copy. The link is selected: copy it with the keyboard.");
    }
  };

  return (
    <Dialog title="Share as a link">
      <p>
        The link itself holds the rules and their settings, as they are now. No server sees them, but anyone
        who has the link can read them. Records never go into it.
      </p>
      <div className="row">
        <input ref={field} className="input spacer" aria-label="Link" readOnly value={link} />
        <Button variant="primary" icon={isCopied ? Check : Copy} disabled={!link} onClick={copy}>
          {isCopied ? "Copied" : "Copy"}
        </Button>
      </div>
      {problem && <Callout tone="error">{problem}</Callout>}
      {link.length > LONG_LINK && (
        <Callout tone="warning">
          This link has {count(link.length)} characters. If a mail program cuts it short, send a file instead.
        </Callout>
      )}
      {["127.0.0.1", "localhost"].includes(location.hostname) && (
        <Callout tone="info">
          Rulewright runs on this computer, so the link opens for those who run it at {location.host} too.
        </Callout>
      )}
    </Dialog>
  );
}
