import { strToU8, zipSync } from 'fflate';

const SCHEMAS = 'http://schemas.openxmlformats.org';
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const LINKS = `${SCHEMAS}/officeDocument/2006/relationships`;

const links = (...all) =>
  `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">` +
  all.map(([type, target], id) => `<Relationship Id="r${id}" Type="${LINKS}/${type}" Target="${target}"/>`).join('') +
  '</Relationships>';

/** A workbook of rows by sheet. A cell is a number, a shared string, `{ rich }` with a string's XML, or `{ formula }`. */
export function workbookOf(sheets) {
  const strings = [];
  function cellOf(value, at) {
    if (typeof value === 'number') return `<c r="${at}"><v>${value}</v></c>`;
    if (value.formula) return `<c r="${at}" t="str"><f>${value.formula}</f><v>X</v></c>`;
    const xml =
      value.rich ?? `<t xml:space="preserve">${value.replace(/[&<>\r]/g, (mark) => `&#${mark.charCodeAt(0)};`)}</t>`;
    if (!strings.includes(xml)) strings.push(xml);
    return `<c r="${at}" s="0" t="s"><v>${strings.indexOf(xml)}</v></c>`;
  }
  const rowOf = (cells, row) =>
    `<row r="${row + 1}">${cells.map((value, column) => cellOf(value, `${'ABCD'[column]}${row + 1}`)).join('')}</row>`;
  const names = Object.keys(sheets);
  const parts = {
    '_rels/.rels': links(['officeDocument', 'xl/workbook.xml']),
    'xl/_rels/workbook.xml.rels': links(...names.map((_, id) => ['worksheet', `worksheets/sheet${id}.xml`]), [
      'sharedStrings',
      'sharedStrings.xml',
    ]),
    'xl/workbook.xml': `<workbook ${MAIN} xmlns:r="${LINKS}"><sheets>${names.map((name, id) => `<sheet name="${name}" sheetId="${id + 1}" r:id="r${id}"/>`).join('')}</sheets></workbook>`,
    ...Object.fromEntries(
      names.map((name, id) => [
        `xl/worksheets/sheet${id}.xml`,
        `<worksheet ${MAIN}><sheetData>${sheets[name].map(rowOf).join('')}</sheetData></worksheet>`,
      ]),
    ),
    'xl/sharedStrings.xml': `<sst ${MAIN}>${strings.map((xml) => `<si>${xml}</si>`).join('')}</sst>`,
  };
  return Buffer.from(zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)]))));
}
