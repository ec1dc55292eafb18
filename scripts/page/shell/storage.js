// Keeps one folder of Python's file system in IndexedDB, for every tab to share.
//
// Python runs in one tab at a time. Files that another tab changed are read first, and changed files are written last.
// To the trainer, two tabs are then two programs on one disk.
class SavedFolder {
  static async open(name = "hamming-tui") {
    try {
      const request = indexedDB.open(name, 1);
      request.onupgradeneeded = () => request.result.createObjectStore("files");
      return await SavedFolder.resultOf(request);
    } catch {
      return null;
    }
  }

  static resultOf(request) {
    return new Promise((resolve, reject) => {
      request.onsuccess = () => resolve(request.result);
      request.onerror = () => reject(request.error);
    });
  }

  constructor(database, files, folder) {
    Object.assign(this, { database, files, folder, turns: new Turns(database?.name) });
    // A file's stamp changes each time that it is saved. The record "stamps" has the stamp of every saved file.
    this.stamps = {};
    this.trouble = database ? null : "this browser keeps no data for this page";
    if (database) database.onclose = () => (this.trouble = "this browser's data for this page was cleared");
    files.mkdirTree(folder);
  }

  // Gives the result of `work` once its changes are saved, so that nothing is shown which a reload would lose.
  async during(work) {
    let outcome;
    const once = () => (outcome ??= new Promise((resolve) => resolve(work())));
    try {
      if (!this.trouble) await this.turns.during((isCurrent) => this.transact(once, isCurrent));
    } catch (error) {
      const full = error?.name === "QuotaExceededError";
      this.trouble = full ? "this browser's storage is full" : "this browser's storage has stopped working";
    }
    return once();
  }

  // Reading, working and writing are one transaction, which no other tab can overlap.
  async transact(work, isCurrent) {
    let begun;
    const store = () => (begun ??= this.database.transaction("files", "readwrite")).objectStore("files");
    if (!isCurrent) await this.read(store());
    work();
    // A file that is the same as its saved copy is given the time 0, so any other time shows a change.
    const present = this.paths(this.folder);
    const changed = present.filter((path) => !(path in this.stamps) || Number(this.files.stat(path).mtime) !== 0);
    const deleted = Object.keys(this.stamps).filter((path) => !present.includes(path));
    if (!changed.length && !deleted.length) return;
    this.askToKeep();
    for (const path of changed) {
      store().put(this.files.readFile(path), path);
      this.files.utime(path, 0, 0);
      this.stamps[path] = Math.random();
    }
    for (const path of deleted) {
      store().delete(path);
      delete this.stamps[path];
    }
    store().put(this.stamps, "stamps");
    await new Promise((resolve, reject) => {
      begun.oncomplete = resolve;
      begun.onabort = () => reject(begun.error);
    });
  }

  // Safari may otherwise erase the storage after a week. Firefox asks the user, so this waits until they have begun.
  askToKeep() {
    if (this.hasAsked || navigator.userActivation?.hasBeenActive === false) return;
    this.hasAsked = true;
    navigator.storage?.persist?.().catch(() => {});
  }

  async read(store) {
    const stamps = (await SavedFolder.resultOf(store.get("stamps"))) ?? {};
    for (const path of Object.keys(this.stamps).filter((path) => !(path in stamps))) this.files.unlink(path);
    for (const path of Object.keys(stamps).filter((path) => stamps[path] !== this.stamps[path])) {
      this.files.mkdirTree(path.slice(0, path.lastIndexOf("/")));
      this.files.writeFile(path, await SavedFolder.resultOf(store.get(path)));
      this.files.utime(path, 0, 0);
    }
    this.stamps = stamps;
  }

  paths(folder) {
    const entries = this.files.readdir(folder).filter((name) => name !== "." && name !== "..");
    return entries
      .map((name) => `${folder}/${name}`)
      .flatMap((path) => (this.files.isDir(this.files.stat(path).mode) ? this.paths(path) : [path]));
  }
}
