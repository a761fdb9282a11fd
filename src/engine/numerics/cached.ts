/** The value stored under `key`, computed and stored at the first request. */
export function cached<K, V>(
  store: { get(key: K): V | undefined; set(key: K, value: V): unknown },
  key: K,
  compute: () => V,
): V {
  let value = store.get(key);
  if (value === undefined) store.set(key, (value = compute()));
  return value;
}
