// As peers.py does, with pdf-lib: node pdf-lib-peer.cjs BLANK ROWS.json COUNT FOLDER
const fs = require("node:fs");
const path = require("node:path");
const { PDFDocument } = require("pdf-lib");

async function fillAll(blank, table, count, folder) {
  const data = fs.readFileSync(blank);
  const rows = JSON.parse(fs.readFileSync(table, "utf8")).slice(0, Number(count));
  fs.mkdirSync(folder);
  const start = performance.now();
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
  console.log((performance.now() - start) / 1000);
}

fillAll(...process.argv.slice(2));
