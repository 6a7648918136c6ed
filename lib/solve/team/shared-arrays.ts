/** A smaller array is cheaper to copy than to share. */
const LEAST_BYTES = 2 ** 16;

type NumberArray = Int8Array | Uint8Array | Int32Array | Float64Array;

/**
 * The same data, with its large typed arrays in memory that threads share, so that posting it does not copy them.
 * Nobody may write to them afterwards. Only plain objects are looked into.
 */
export function withSharedArrays<Data>(data: Data): Data {
  if (ArrayBuffer.isView(data))
    return data.byteLength < LEAST_BYTES ? data : (share(data as unknown as NumberArray) as Data);
  if (!data || Object.getPrototypeOf(data) !== Object.prototype) return data;
  return Object.fromEntries(
    Object.entries(data).map(([key, value]) => [key, withSharedArrays(value)]),
  ) as Data;
}

function share(array: NumberArray): NumberArray {
  const Kind = array.constructor as new (buffer: SharedArrayBuffer) => NumberArray;
  const shared = new Kind(new SharedArrayBuffer(array.byteLength));
  shared.set(array);
  return shared;
}
