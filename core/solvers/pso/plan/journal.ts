/** Records writes to arrays, so that a trial can be undone. */
export class Journal {
  length = 0;
  private readonly arrays: Float64Array[] = [];
  private readonly indices: number[] = [];
  private readonly values: number[] = [];

  write(array: Float64Array, index: number, value: number): void {
    if (array[index] === value) return;
    const entry = this.length++;
    this.arrays[entry] = array;
    this.indices[entry] = index;
    this.values[entry] = array[index];
    array[index] = value;
  }

  /** Undoes every write since the journal had this length. */
  undoTo(length: number): void {
    const { arrays, indices, values } = this;
    for (let entry = this.length - 1; entry >= length; entry--) arrays[entry][indices[entry]] = values[entry];
    this.length = length;
  }

  /** What has been written stays. */
  clear(): void {
    this.length = 0;
  }
}
