// Draws the sample's invented photographs and drawings: node pictures.mjs CHROMIUM FOLDER
import { writeFile } from "node:fs/promises";
import { chromium } from "playwright-core";

const [executablePath, folder] = process.argv.slice(2);

// Runs in the page. The name is on the picture, so that no two are alike.
function drawCrackedWall({ name, type, width, height }) {
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  const pen = canvas.getContext("2d");
  pen.fillStyle = "#b9b6ae";
  pen.fillRect(0, 0, width, height);
  pen.lineWidth = 3;
  for (let step = 0; step <= 10; step++) {
    pen.lineTo(width * (0.4 + 0.02 * step + 0.04 * (step % 2)), (height * step) / 10);
  }
  pen.stroke();
  pen.fillStyle = "#a00000";
  pen.font = "16px sans-serif";
  pen.fillText(`INVENTED ${name}`, 8, 24);
  return canvas.toDataURL(type, 0.5).split(",")[1];
}

// The first is larger than a thumbnail.
const pictures = [
  { name: "photo.jpg", type: "image/jpeg", width: 640, height: 480 },
  { name: "photo.png", type: "image/png", width: 240, height: 160 },
  { name: "photo.webp", type: "image/webp", width: 240, height: 320 },
  { name: "phone.jpg", type: "image/jpeg", width: 320, height: 240 },
  { name: "drawing.png", type: "image/png", width: 400, height: 300 },
];

const browser = await chromium.launch({ executablePath });
try {
  const page = await browser.newPage();
  for (const picture of pictures) {
    await writeFile(`${folder}/${picture.name}`, await page.evaluate(drawCrackedWall, picture), "base64");
  }
  await page.setContent('<p style="border: 2px solid; padding: 1em">INVENTED drawing</p>');
  await page.pdf({ path: `${folder}/drawing.pdf`, width: "60mm", height: "40mm" });
} finally {
  await browser.close();
}
