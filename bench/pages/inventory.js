// Lists of several lengths, from choosing the file to the last result drawn, and the page's longest stall meanwhile.

const query = new URLSearchParams(location.search);
/** @type {{ code: string, settings: Record<string, string>, components: string[], counts: number[], bolted: number }} */
const { code, settings, components, counts, bolted } = JSON.parse(query.get("case") ?? "");
const frame = document.body.appendChild(document.createElement("iframe"));
frame.style.cssText = "width: 1420px; height: 900px; border: 0";
frame.src = "/en/inventory/";

/** @param {string} selector @returns {any} */
const find = (selector) => frame.contentDocument?.querySelector(`sismo-inventory${selector}`);

/** @param {() => void} act */
async function timed(act) {
  const started = performance.now();
  act();
  while (!find('[data-state="live"][aria-busy="false"]')) await new Promise((resolve) => setTimeout(resolve, 10));
  return performance.now() - started;
}

const ANCHORS = "hcg [m];nx;ny;sx [m];sy [m];anchorage_anchor;basis;size;hef [mm];fc [MPa];ha [mm]";
const PRODUCT = ["post-installed", "specify", "M12", 100, 25, 200];
/** @typedef {{ headings: string, cells: (row: number) => (string | number)[] }} Columns */
/** @type {Columns} */
const FIVE_BASES = { headings: ANCHORS, cells: (row) => [0.8, 2, 2, 1 + (row % 5) / 4, 0.6, ...PRODUCT] };
/** @type {Columns} */
const ON_PLINTHS = {
  headings: `${ANCHORS};ca1 [mm];ca2 [mm];ca3 [mm];ca4 [mm]`,
  cells: (row) => [
    0.8,
    2,
    2,
    (0.4 + row / 5000).toFixed(4),
    (2.5 - row / 5000).toFixed(4),
    ...PRODUCT,
    150,
    150,
    150,
    150,
  ],
};

/** No two weights are alike, so that no row gains from another. @param {number} count @param {Columns} [more] */
function listing(count, more) {
  const lines = [`Nombre;Componente;Peso (kg);Cota [m]${more ? `;${more.headings}` : ""}`];
  for (let row = 0; row < count; row++) {
    const numbers = [(5 + row * 0.37).toFixed(2), 3.5 * (row % 7), ...(more?.cells(row) ?? [])];
    lines.push([`Equipo ${row}`, components[row % components.length], ...numbers].join(";").replaceAll(".", ","));
  }
  return lines.join("\r\n");
}

/** @param {BlobPart} data @param {number} count */
async function open(data, count) {
  const [chosen, box] = [new DataTransfer(), find(' [type="file"]')];
  chosen.items.add(new File([data], "list"));
  box.files = chosen.files;
  const ms = await timed(() => box.dispatchEvent(new Event("change")));
  const status = find(" .status span").textContent;
  if (!status.startsWith(`Rows: ${count} `) || status.includes("error")) throw new Error(status);
  return ms;
}

async function measure() {
  const start = await timed(() => {});
  for (const [name, text] of Object.entries({ code, ...settings })) {
    const box = find(` [name="${name}"]`);
    box.value = text;
    await timed(() => box.dispatchEvent(new Event(name === "code" ? "change" : "input", { bubbles: true })));
  }
  let stall = 0;
  new PerformanceObserver((list) => {
    for (const task of list.getEntries()) stall = Math.max(stall, task.duration);
  }).observe({ type: "longtask" });
  const csv = [];
  for (const count of counts) csv.push(await open(listing(count), count));

  /** @type {any} */
  const inner = frame.contentWindow;
  let workbook = new Blob();
  inner.HTMLAnchorElement.prototype.click = () => {};
  inner.URL.createObjectURL = (/** @type {Blob} */ blob) => {
    workbook = blob;
  };
  const exported = await timed(() => find(' [data-act="export-xlsx"]').click());
  const xlsx = await open(workbook, counts[counts.length - 1]);
  const shown = new Set();
  const watch = setInterval(() => shown.add(find(" progress").value), 100);
  const anchored = await open(listing(bolted, FIVE_BASES), bolted);
  clearInterval(watch);
  const plinths = await open(listing(bolted, ON_PLINTHS), bolted);
  return { start, csv, stall, exported, xlsx, anchored, plinths, progress: shown.size };
}

const figures = await measure().catch((error) => ({ error: String(error) }));
await fetch("/", { method: "POST", body: JSON.stringify(figures) });
