// The files of a drop, with those inside its folders, as [{ file, path }].

const CLUTTER = /^(\.|~\$|thumbs\.db$|desktop\.ini$)/i;

export async function filesIn(entries) {
  const found = [];
  for (const entry of entries) {
    if (CLUTTER.test(entry.name)) continue;
    if (entry.isFile) {
      const file = await new Promise((resolve, reject) => entry.file(resolve, reject));
      found.push({ file, path: entry.fullPath.slice(1) });
      continue;
    }
    const reader = entry.createReader();
    const more = () => new Promise((resolve, reject) => reader.readEntries(resolve, reject));
    for (let batch = await more(); batch.length; batch = await more()) {
      found.push(...(await filesIn(batch)));
    }
  }
  return found;
}
