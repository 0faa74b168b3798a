/** As in R, a vector of one item counts for every record. */

export const stepOf = ({ length }: ArrayLike<unknown>): number => (length > 1 ? 1 : 0);

export const itemAt = <Item>(values: ArrayLike<Item>, record: number): Item =>
  values[record * stepOf(values)] as Item;
