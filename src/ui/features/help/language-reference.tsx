import Markdown, { type MarkdownToJSX, RuleType } from "markdown-to-jsx/react";
import { type ReactNode, useRef } from "react";
import reference from "../../../../docs/language.md?raw";
import { LinkButton } from "../../components/button";
import { RuleText } from "../../components/rule-text";
import "./language-reference.css";

const HEADINGS = [...reference.matchAll(/^## (.*)/gm)].map(([, heading]) => heading);

/** The other pages of the manual are not in the page, and its address is kept for share links. */
const Unlinked = ({ children }: { children?: ReactNode }) => children;

const OPTIONS: MarkdownToJSX.Options = {
  overrides: {
    // The tab is the title, and the page's own headings come above these.
    h1: () => null,
    h2: { component: "h3" },
    h3: { component: "h4" },
    a: Unlinked,
    table: { props: { className: "table" } },
  },
  renderRule: (next, node, _children, { key }) =>
    node.type === RuleType.codeBlock ? <RuleText key={key} block text={node.text.trimEnd()} /> : next(),
};

/** The manual's own page, so the two can't drift apart. */
export function LanguageReference() {
  const page = useRef<HTMLDivElement>(null);
  const goTo = (index: number) => page.current?.querySelectorAll("h3")[index]?.scrollIntoView();
  return (
    <div ref={page} className="reference padded">
      <nav aria-label="Contents">
        {HEADINGS.map((heading, index) => (
          <LinkButton key={heading} onClick={() => goTo(index)}>
            {heading}
          </LinkButton>
        ))}
      </nav>
      <Markdown className="stack" options={OPTIONS}>
        {reference}
      </Markdown>
    </div>
  );
}
