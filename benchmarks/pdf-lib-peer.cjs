// As peers.py does, with pdf-lib: node pdf-lib-peer.cjs BLANK ROWS.json COUNT FOLDER
const fs = require("node:fs");
const path = require("node:path");
const { PDFDocument } = require("pdf-lib");

// Node compiles code only once it has run often.
const WARM_UP_ROWS = 20;

async function fill(data, rows, folder) {
  for (const [index, row] of rows.entries()) {
    const filled = await PDFDocument.load(data);
    const form = filled.getForm();
    for (const [name, text] of Object.entries(row)) {
      form.getTextField(name).setText(text);
    }
    form.flatten();
    const file = path.join(folder, `${String(index + 1).padStart(4, "0")}.pdf`);
    fs.writeFileSync(file, await filled.save({ useObjectStreams: false }));
  }
}

async function fillAll(blank, table, count, folder) {
  const data = fs.readFileSync(blank);
  const rows = JSON.parse(fs.readFileSync(table, "utf8")).slice(0, Number(count));
  fs.mkdirSync(folder);
  await fill(data, rows.slice(0, WARM_UP_ROWS), folder);
  const [clock, cpu] = [performance.now(), process.cpuUsage()];
  await fill(data, rows, folder);
  const { user, system } = process.cpuUsage(cpu);
  console.log((performance.now() - clock) / 1000, (user + system) / 1e6);
}

fillAll(...process.argv.slice(2));
