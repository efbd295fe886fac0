/** One kind of system data, such as the users, by id. A change is on disk when it resolves. */
export interface RecordView<Value> {
  get(id: string): Promise<Value | undefined>;
  put(id: string, value: Value): Promise<void>;
  /** Changes a record under its lock. Does nothing if there is none. */
  update(id: string, change: (value: Value) => Value): Promise<void>;
  /** False if there was none. */
  delete(id: string): Promise<boolean>;
  list(): Promise<[id: string, value: Value][]>;
}
