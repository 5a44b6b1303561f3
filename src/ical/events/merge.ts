interface Head<T> {
  item: T;
  readonly rest: Iterator<T>;
}

/** The items of sorted sequences in one sorted sequence, lazily, through a binary heap of their next items. */
export function* mergeSorted<T>(
  sequences: Iterable<Iterable<T>>,
  compare: (a: T, b: T) => number,
): Generator<T, void> {
  const heap: Head<T>[] = [];
  for (const sequence of sequences) {
    const rest = sequence[Symbol.iterator]();
    const first = rest.next();
    if (!first.done) heap.push({ item: first.value, rest });
  }
  // A sorted array is a heap already.
  heap.sort((a, b) => compare(a.item, b.item));

  while (heap.length > 0) {
    let head = heap[0]!;
    yield head.item;
    const next = head.rest.next();
    if (next.done) head = heap.pop()!;
    else head.item = next.value;
    if (heap.length > 0) sinkFromTop(heap, head, compare);
  }
}

function sinkFromTop<T>(heap: Head<T>[], head: Head<T>, compare: (a: T, b: T) => number): void {
  let at = 0;
  for (let child = 1; child < heap.length; child = 2 * at + 1) {
    if (child + 1 < heap.length && compare(heap[child + 1]!.item, heap[child]!.item) < 0) child++;
    if (compare(head.item, heap[child]!.item) <= 0) break;
    heap[at] = heap[child]!;
    at = child;
  }
  heap[at] = head;
}
