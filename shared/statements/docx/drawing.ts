import type { Drawing } from '../drawing'
import { DRAWING_ML, type Label, TEXT_BODY, extent, groupTransform, outlinesOf } from '../ooxml/shapes'
import { escapeXml, oneLine } from '../ooxml/text'

const GROUP = 'http://schemas.microsoft.com/office/word/2010/wordprocessingGroup'

function textBox({ text, size, isBold, align }: Label): string {
  const format = `<w:rPr>${isBold ? '<w:b/>' : ''}<w:noProof/><w:sz w:val="${2 * size}"/></w:rPr>`
  return (
    `<wps:txbx><w:txbxContent><w:p><w:pPr><w:jc w:val="${align}"/>${format}</w:pPr>` +
    `<w:r>${format}<w:t xml:space="preserve">${escapeXml(text)}</w:t></w:r></w:p></w:txbxContent></wps:txbx>`
  )
}

/** One group of shapes in a paragraph of its own. `nextId` numbers the shapes of the whole document. */
export function* drawingXml(drawing: Drawing, keepsWithNext: boolean, nextId: () => number): Generator<string> {
  const title = escapeXml(oneLine(drawing.title))
  yield (
    `<w:p><w:pPr>${keepsWithNext ? '<w:keepNext/>' : ''}<w:jc w:val="center"/></w:pPr><w:r><w:drawing>` +
    `<wp:inline distT="0" distB="0" distL="0" distR="0"><wp:extent ${extent(drawing.width, drawing.height)}/>` +
    `<wp:effectExtent l="0" t="0" r="0" b="0"/><wp:docPr id="${nextId()}" name="${title}" descr="${title}"/>` +
    `<wp:cNvGraphicFramePr/><a:graphic xmlns:a="${DRAWING_ML}"><a:graphicData uri="${GROUP}">` +
    `<wpg:wgp><wpg:cNvGrpSpPr/><wpg:grpSpPr>${groupTransform(drawing)}</wpg:grpSpPr>`
  )
  for (const { properties, label } of outlinesOf(drawing)) {
    const id = nextId()
    yield (
      `<wps:wsp><wps:cNvPr id="${id}" name="${id}"/><wps:cNvSpPr${label ? ' txBox="1"' : ''}/>` +
      `<wps:spPr>${properties}</wps:spPr>${label ? textBox(label) : ''}` +
      `<wps:bodyPr ${TEXT_BODY}><a:noAutofit/></wps:bodyPr></wps:wsp>`
    )
  }
  yield '</wpg:wgp></a:graphicData></a:graphic></wp:inline></w:drawing></w:r></w:p>'
}
