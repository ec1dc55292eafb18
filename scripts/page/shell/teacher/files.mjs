// Copies the files and folders that a teacher drops or chooses into Python's file system.
// An item has a `name`, and either `file` or `children`, each of which reads it.

export const chosen = (files) => [...files].map((file) => ({ name: file.name, file: () => file }));

// This must be called during the drop, since the browser empties its list straight afterwards.
export function dropped({ items }) {
  const files = [...items].filter(({ kind }) => kind === "file");
  return files.flatMap((item) => {
    const entry = item.webkitGetAsEntry();
    if (!entry?.isDirectory) return chosen([item.getAsFile()]);
    // Chromium lets a page on a disk read a folder only through a handle. Other browsers have only entries.
    const handle = item.getAsFileSystemHandle?.();
    return handle ? { name: entry.name, children: async () => fromHandle(await handle).children() } : fromEntry(entry);
  });
}

function fromHandle(handle) {
  if (handle.kind === "file") return { name: handle.name, file: () => handle.getFile() };
  async function* children() {
    for await (const inner of handle.values()) yield fromHandle(inner);
  }
  return { name: handle.name, children };
}

function fromEntry(entry) {
  if (entry.isFile) return { name: entry.name, file: () => new Promise((done, failed) => entry.file(done, failed)) };
  async function* children() {
    const reader = entry.createReader();
    const nextBatch = () => new Promise((done, failed) => reader.readEntries(done, failed));
    for (let batch = await nextBatch(); batch.length; batch = await nextBatch()) yield* batch.map(fromEntry);
  }
  return { name: entry.name, children };
}

// The limits are the commands' own. A file is read only as far as they need, to judge it.
export class Copier {
  constructor(files, limits, folder) {
    Object.assign(this, { files, limits, folder, count: 0, bytes: 0, unread: [] });
    files.mkdirTree(folder);
  }

  get isPastLimit() {
    return this.count > this.limits.files || this.bytes > this.limits.bytes;
  }

  // Gives a `Brought`: see hamming_tui/ui/browser/teacher_files.py.
  async copy(items) {
    const names = [];
    for (const item of items) {
      // A list of search results can hold two files of one name.
      const name = names.includes(item.name) ? `${names.length + 1}/${item.name}` : item.name;
      if (await this.copyItem(item, name, true)) names.push(name);
    }
    return { folder: this.folder, names, unread: this.unread, is_past_limit: this.isPastLimit };
  }

  async copyItem(item, name, isWanted) {
    if (this.isPastLimit) return false;
    this.count++;
    try {
      if (item.children) await this.copyFolder(item, name);
      else this.write(name, isWanted ? await this.read(item) : new Uint8Array());
      return true;
    } catch {
      this.unread.push(name);
      return false;
    }
  }

  async copyFolder(item, name) {
    this.files.mkdirTree(`${this.folder}/${name}`);
    for await (const inner of await item.children()) {
      if (this.isPastLimit) return;
      // Of a photo, only the name is needed, to say that it was skipped.
      const isWanted = this.limits.suffixes.some((suffix) => inner.name.toLowerCase().endsWith(suffix));
      if (!/^(\.|~\$)/.test(inner.name)) await this.copyItem(inner, `${name}/${inner.name}`, isWanted);
    }
  }

  async read(item) {
    const file = await item.file();
    const content = new Uint8Array(await file.slice(0, this.limits.bytes_in_file + 1).arrayBuffer());
    this.bytes += content.length;
    return content;
  }

  write(name, content) {
    const path = `${this.folder}/${name}`;
    this.files.mkdirTree(path.slice(0, path.lastIndexOf("/")));
    this.files.writeFile(path, content, { canOwn: true });
  }
}
