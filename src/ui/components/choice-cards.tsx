import { type ReactNode, useId } from "react";
import "./choice-cards.css";

interface Card {
  title: ReactNode;
  description: ReactNode;
  isChosen: boolean;
  isDisabled?: boolean;
  onChoose(): void;
}

/** A question with two answers, each with a line on what it means. */
export function ChoiceCards({ label, cards }: { label: string; cards: Card[] }) {
  const name = useId();
  return (
    <div className="choice-cards" role="radiogroup" aria-label={label}>
      <h3>{label}</h3>
      {cards.map(({ title, description, isChosen, isDisabled, onChoose }, index) => (
        <label key={index}>
          <input type="radio" name={name} checked={isChosen} disabled={isDisabled} onChange={onChoose} />
          <strong>{title}</strong>
          <span className="muted">{description}</span>
        </label>
      ))}
    </div>
  );
}
