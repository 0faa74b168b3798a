/** The questions and groups of a form in their order, and what each hangs on. */
import { ensure, present } from "../../common/collections";
import { type Expression, type ExpressionOf, nodesOf, type Statement } from "../tree";
import { xpathIn } from "./evaluator";

export type StepNode = ExpressionOf<"step">;

/** A question, note, group, repeat or calculation. */
export interface Item {
  name: string;
  /** Counts from 0, in the order of the text. */
  position: number;
  statement: Statement;
  /** Absent where the statement can't be read. */
  node?: StepNode;
  parent?: Item;
  /** The position of the last item in it. */
  end: number;
  /** The repeat that it is in, or is. */
  repeat?: Item;
  /** The group that shows it on one screen with others. */
  screen?: Item;
  /** The items that need each other in a circle with this one, each needing the next. */
  circle?: Item[];
  /** The position of the last question on whose answer it hangs, or −1. */
  reach: number;
}

export interface Reference {
  name: string;
  /** The name, or the `xpath` that holds it. */
  node: Expression;
}

export function referencesIn(...roots: (Expression | undefined)[]): Reference[] {
  return present(roots)
    .flatMap((root) => nodesOf(root, { throughShorthands: true }))
    .flatMap((node): Reference[] => {
      if (node.kind === "name") return [{ name: node.name, node }];
      const names = xpathIn(node)?.matchAll(/\$\{\s*([^\s#}]+)\s*\}/g) ?? [];
      return [...names].map(([, name = ""]) => ({ name, node }));
    });
}

const referencesByStep = new WeakMap<StepNode, Reference[]>();

/** What a step's condition and calculation refer to. */
export const referencesOf = (node: StepNode | undefined): Reference[] =>
  node
    ? ensure(referencesByStep, node, () => referencesIn(node.condition, node.answer ? undefined : node.value))
    : [];

export const nameIn = (node: Expression): string => ("name" in node ? node.name : "");

export const isQuestion = ({ node }: Item): boolean => node?.verb === "ask";

export const ancestorsOf = ({ parent }: Item): Item[] => (parent ? [parent, ...ancestorsOf(parent)] : []);

export class Outline {
  readonly items = new Map<string, Item>();

  add(name: string, statement: Statement, node?: StepNode, parent?: Item): Item {
    const position = this.items.size;
    const item: Item = { name, position, statement, node, parent, end: position, reach: -1 };
    const isScreen = statement.annotations.some(
      ({ key, value }) => key === "appearance" && /(field|table)-list/.test(value),
    );
    item.repeat = node?.verb === "repeat" ? item : parent?.repeat;
    item.screen = parent?.screen ?? (isScreen ? item : undefined);
    for (const ancestor of ancestorsOf(item)) ancestor.end = position;
    this.items.set(name, item);
    return item;
  }

  /** Whether the reference may be to other instances of a repeat than the one that `from` is in. */
  crossesInstances({ name, node }: Reference, from: Item): boolean {
    const repeat = this.items.get(name)?.repeat;
    return repeat !== undefined && (node.kind !== "name" || ![from, ...ancestorsOf(from)].includes(repeat));
  }

  /** The items that must be worked out before these references of `from` can be. */
  needed(references: Reference[], from: Item): Item[] {
    return references.flatMap((each) =>
      this.crossesInstances(each, from) ? [] : (this.items.get(each.name) ?? []),
    );
  }

  /** The position of the last question on whose answer these references hang. */
  reachOf(references: Reference[], from: Item): number {
    return references.reduce((reach, reference) => {
      const item = this.items.get(reference.name);
      if (!item) return reach;
      if (this.crossesInstances(reference, from)) return Math.max(reach, item.repeat?.end ?? -1);
      return Math.max(reach, item.reach, isQuestion(item) ? item.position : -1);
    }, -1);
  }

  /** All items, each after those that it needs, by depth-first search. It sets their `circle` and `reach`. */
  sorted(): Item[] {
    const done = new Set<Item>();
    const open = (item: Item) => ({
      item,
      left: present([item.parent, ...this.needed(referencesOf(item.node), item)]),
    });
    for (const start of this.items.values()) {
      const path = done.has(start) ? [] : [open(start)];
      for (let last; (last = path.at(-1));) {
        const { item, left } = last;
        const next = left.pop();
        if (!next) {
          item.reach = Math.max(item.parent?.reach ?? -1, this.reachOf(referencesOf(item.node), item));
          done.add(item);
          path.pop();
        } else if (!done.has(next)) {
          const from = path.findIndex((each) => each.item === next);
          const circle = from < 0 ? [] : path.slice(from).map((each) => each.item);
          for (const member of circle) member.circle ??= circle;
          if (from < 0) path.push(open(next));
        }
      }
    }
    return [...done];
  }
}
