// The files in a zip, unpacked by the browser and never past a limit.

const MAX_UNPACKED_BYTES = 30 * 2 ** 20;
const DIRECTORY_END = 0x06054b50;

/** Gives a function from a path in the zip to that file's text, or to null if there is none. */
export function openZip(bytes) {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const short = (at) => view.getUint16(at, true);
  const long = (at) => view.getUint32(at, true);
  let end = bytes.length - 22;
  while (long(end) !== DIRECTORY_END) end--;

  const entries = new Map();
  for (let left = short(end + 10), at = long(end + 16); left > 0; left--) {
    const name = new TextDecoder().decode(bytes.subarray(at + 46, at + 46 + short(at + 28)));
    entries.set(name, {
      deflated: short(at + 10) !== 0,
      size: long(at + 20),
      header: long(at + 42),
    });
    at += 46 + short(at + 28) + short(at + 30) + short(at + 32);
  }

  let unpacked = 0;
  const limit = {
    transform(chunk, output) {
      unpacked += chunk.length;
      if (unpacked > MAX_UNPACKED_BYTES) throw new Error("unpacks to too much");
      output.enqueue(chunk);
    },
  };
  return async (path) => {
    if (!entries.has(path)) return null;
    const { deflated, size, header } = entries.get(path);
    const start = header + 30 + short(header + 26) + short(header + 28);
    let stream = new Blob([bytes.subarray(start, start + size)]).stream();
    if (deflated) stream = stream.pipeThrough(new DecompressionStream("deflate-raw"));
    return new Response(stream.pipeThrough(new TransformStream(limit))).text();
  };
}
