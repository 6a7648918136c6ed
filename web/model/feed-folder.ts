/** The tables that an import reads. Shapes can be larger than all of them. */
const TABLES = /^(agency|calendar|calendar_dates|frequencies|routes|stop_times|stops|transfers|trips)\.txt$/i;

/** What was dropped, with a single folder replaced by the files in it. Call it while the event lasts. */
export async function droppedFiles({ files, items }: DataTransfer): Promise<File[]> {
  const entry = items.length === 1 ? items[0].webkitGetAsEntry() : null;
  if (!entry?.isDirectory) return Array.from(files);
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const found: File[] = [];
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) =>
      reader.readEntries(resolve, reject),
    );
    if (batch.length === 0) return found;
    for (const file of batch.filter(({ isFile }) => isFile) as FileSystemFileEntry[])
      found.push(await new Promise<File>((resolve, reject) => file.file(resolve, reject)));
  }
}

/** The tables of an unzipped GTFS feed as one file to upload. Nothing if the files are no feed. */
export async function zippedFeed(files: readonly File[]): Promise<File | undefined> {
  const tables = files.filter(({ name }) => TABLES.test(name));
  if (tables.length < 2) return undefined;
  const { Zip, ZipDeflate } = await import('fflate');
  const pieces: BlobPart[] = [];
  const zip = new Zip((error, piece) => {
    if (error) throw error;
    pieces.push(piece as BlobPart);
  });
  for (const table of tables) {
    const entry = new ZipDeflate(table.name, { level: 1 });
    zip.add(entry);
    const reader = table.stream().getReader();
    for (let read = await reader.read(); !read.done; read = await reader.read()) entry.push(read.value);
    entry.push(new Uint8Array(), true);
  }
  zip.end();
  return new File(pieces, 'GTFS feed.zip');
}
