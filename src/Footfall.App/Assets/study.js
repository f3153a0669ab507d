import { api } from "./api.js";

const [BUSY_POLL_MS, IDLE_POLL_MS] = [250, 3000];

// An open study. It fires "work" whenever what its worker is doing has changed, also through another tab.
export class Study extends EventTarget {
  #timer;
  #isClosed = false;

  static async open(id) {
    const study = new Study();
    study.api = api(`studies/${encodeURIComponent(id)}`);
    Object.assign(study, await study.api.get(""));
    await study.watch();
    return study;
  }

  link(step, recording) {
    return `#/${this.id}/${step}${recording ? "/" + encodeURIComponent(recording) : ""}`;
  }

  async watch() {
    const work = await this.api.get("/work");
    clearTimeout(this.#timer);
    if (this.#isClosed) {
      return;
    }
    this.#timer = setTimeout(() => this.watch(), work.isBusy ? BUSY_POLL_MS : IDLE_POLL_MS);
    if (JSON.stringify(work) !== JSON.stringify(this.work)) {
      this.work = work;
      this.dispatchEvent(new Event("work"));
    }
  }

  // Resolves once the worker's status passes the test.
  async until(passes) {
    await this.watch();
    while (!passes(this.work)) {
      await new Promise(resolve => this.addEventListener("work", resolve, { once: true }));
    }
  }

  close() {
    this.#isClosed = true;
    clearTimeout(this.#timer);
  }
}
