/** Takes items with the places 0, 1, 2… in any order, and gives each back once all before it have come. */
export class InOrder<T> {
  private readonly early = new Map<number, T>();
  private next = 0;

  add(place: number, item: T): T[] {
    if (place !== this.next) {
      this.early.set(place, item);
      return [];
    }
    const ready = [item];
    while (this.early.has(++this.next)) {
      ready.push(this.early.get(this.next) as T);
      this.early.delete(this.next);
    }
    return ready;
  }
}
