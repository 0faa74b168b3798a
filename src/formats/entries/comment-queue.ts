/** The comments of a file, handed out in order, so that each goes with one entry. */
export class CommentQueue<Comment extends { start: number }> {
  private next = 0;

  constructor(private readonly comments: readonly Comment[]) {}

  takeWhile(belongs: (comment: Comment) => boolean): Comment[] {
    const first = this.next;
    for (let comment; (comment = this.comments[this.next]) && belongs(comment);) this.next++;
    return this.comments.slice(first, this.next);
  }

  takeBefore(offset: number): Comment[] {
    return this.takeWhile(({ start }) => start < offset);
  }

  takeRest(): Comment[] {
    return this.takeWhile(() => true);
  }
}
