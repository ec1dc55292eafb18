// The tabs take turns with the saved files. A tab keeps its turn until another asks, or until it is hidden.
// While it has the turn its copy of the files is current, so a key press need not wait for the storage.
class Turns {
  static ASK_EVERY_MS = 50;

  constructor(name = "hamming-tui") {
    this.name = name;
    this.release = null;
    this.working = this.wanted = false;
    // A page on plain http has no locks. Every step then goes through the storage, which is slower but as safe.
    this.locks = navigator.locks;
    this.channel = new BroadcastChannel(this.name);
    this.channel.onmessage = () => this.giveUp();
    document.addEventListener("visibilitychange", () => this.giveUp());
  }

  // `work` is told whether this tab has kept its turn since the last time.
  async during(work) {
    const kept = Boolean(this.release);
    this.working = true;
    try {
      if (!kept && this.locks) await this.take();
      return await work(kept);
    } finally {
      this.working = false;
      if (this.wanted || document.hidden) this.giveUp();
    }
  }

  async take() {
    const ask = () => this.channel.postMessage("");
    const asking = setInterval(ask, Turns.ASK_EVERY_MS);
    ask();
    await new Promise((granted, refused) => {
      const hold = () => new Promise((release) => granted((this.release = release)));
      this.locks.request(this.name, hold).catch(refused);
    }).catch(() => (this.locks = null));
    clearInterval(asking);
  }

  giveUp() {
    this.wanted = this.working;
    if (this.working) return;
    this.release?.();
    this.release = null;
  }
}
