// Runs in the workbench's page, and times what its user waits for.

/** @returns {Promise<number>} */
const frame = () => new Promise(requestAnimationFrame);

/** @param {() => unknown} holds */
async function until(holds) {
  while (!holds()) await new Promise((wake) => setTimeout(wake, 10));
}

/**
 * @param {string} name
 * @param {object} [body]
 */
async function ask(name, body) {
  const query = location.search.replace("?", name.includes("?") ? "&" : "?");
  const response = await fetch(`/api/${name}${query}`, body && { method: "POST", body: JSON.stringify(body) });
  if (!response.ok) throw new Error(await response.text());
  return response.json();
}

const routes = () => document.querySelector("#drawing .signed_routes");

const stopwatch = {
  ask,

  async rest() {
    do await until(() => !document.body.classList.contains("busy"));
    while ((await ask("state")).desk.progress);
    await frame();
    await until(() => !document.body.classList.contains("busy"));
  },

  /**
   * The seconds from an edit until its routes and time are painted. It is then undone.
   * @param {object} change
   */
  async edit(change) {
    const { epoch } = (await ask("state")).desk;
    const [before, start] = [routes(), performance.now()];
    await ask(`edit?epoch=${epoch}`, { changes: [change] });
    await until(() => routes() && routes() !== before && /\d/.test(document.querySelector("#time b")?.textContent ?? ""));
    await frame();
    await frame();
    const seconds = (performance.now() - start) / 1000;
    await stopwatch.rest();
    await ask(`undo?epoch=${epoch}`, {});
    await stopwatch.rest();
    return seconds;
  },

  /**
   * The milliseconds that nine in ten frames of a drag across a tab's drawing stay within.
   * @param {number} tab from the end if it is negative
   */
  async pan(tab) {
    /** @type {HTMLElement} */ ([...document.querySelectorAll("#storeys button")].at(tab)).click();
    await frame();
    await stopwatch.rest();
    /**
     * @param {string} type
     * @param {number} step
     */
    const point = (type, step) => document.querySelector("#stage")?.dispatchEvent(new PointerEvent(type, {
      bubbles: true, buttons: type === "pointerup" ? 0 : 1, clientX: 400 + 3 * step, clientY: 300 + step,
    }));
    const times = [];
    point("pointerdown", 0);
    for (let step = 1, last = await frame(); step <= 100; step++) {
      point("pointermove", step);
      const now = await frame();
      times.push(now - last);
      last = now;
    }
    point("pointerup", 100);
    return times.sort((a, b) => a - b)[90];
  },
};

Object.assign(window, { stopwatch });
