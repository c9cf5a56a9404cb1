import type { Logo } from '../../fieldbook/printing'
import type { Drawing } from '../drawing'
import { DRAWING_ML, type Label, TEXT_BODY, extent, groupTransform, outlinesOf, paint, preset } from '../ooxml/shapes'
import { CODE_OPENING, DECLARATION, FONT, escapeXml, oneLine } from '../ooxml/text'
import { logoSize } from '../paper'

export const RELATIONSHIPS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships'
const ALIGNMENTS = { left: 'l', center: 'ctr', right: 'r' }

export interface Picture {
  /** Counted from 0. The picture starts at the row's top left corner. */
  row: number
  shown: Drawing | 'logo'
}

function anchor(row: number, { width, height }: { width: number; height: number }): string {
  return (
    '<xdr:oneCellAnchor><xdr:from><xdr:col>0</xdr:col><xdr:colOff>0</xdr:colOff>' +
    `<xdr:row>${row}</xdr:row><xdr:rowOff>0</xdr:rowOff></xdr:from><xdr:ext ${extent(width, height)}/>`
  )
}

function textBody({ text, size, isBold, align }: Label): string {
  const format = `<a:rPr sz="${100 * size}" b="${Number(isBold)}">${paint('black')}<a:latin typeface="${FONT}"/></a:rPr>`
  // What would be read as the code of a character is parted between two runs.
  const runs = text
    .replace(CODE_OPENING, '_\n')
    .split('\n')
    .map((piece) => `<a:r>${format}<a:t>${escapeXml(piece)}</a:t></a:r>`)
  return (
    `<xdr:txBody><a:bodyPr vertOverflow="overflow" horzOverflow="overflow" ${TEXT_BODY}><a:noAutofit/></a:bodyPr>` +
    `<a:lstStyle/><a:p><a:pPr algn="${ALIGNMENTS[align]}"/>${runs.join('')}</a:p></xdr:txBody>`
  )
}

function logoXml(logo: Logo, id: number): string {
  const { width, height } = logoSize(logo)
  return (
    `<xdr:pic><xdr:nvPicPr><xdr:cNvPr id="${id}" name="${id}"/><xdr:cNvPicPr><a:picLocks noChangeAspect="1"/></xdr:cNvPicPr></xdr:nvPicPr>` +
    `<xdr:blipFill><a:blip xmlns:r="${RELATIONSHIPS}" r:embed="rId1"/><a:stretch><a:fillRect/></a:stretch></xdr:blipFill>` +
    `<xdr:spPr><a:xfrm><a:off x="0" y="0"/><a:ext ${extent(width, height)}/></a:xfrm>${preset('rect')}</xdr:spPr></xdr:pic>`
  )
}

function* groupXml(drawing: Drawing, nextId: () => number): Generator<string> {
  const title = escapeXml(oneLine(drawing.title))
  yield (
    `<xdr:grpSp><xdr:nvGrpSpPr><xdr:cNvPr id="${nextId()}" name="${title}" descr="${title}"/><xdr:cNvGrpSpPr/></xdr:nvGrpSpPr>` +
    `<xdr:grpSpPr>${groupTransform(drawing)}</xdr:grpSpPr>`
  )
  for (const { properties, label } of outlinesOf(drawing)) {
    const id = nextId()
    yield (
      `<xdr:sp><xdr:nvSpPr><xdr:cNvPr id="${id}" name="${id}"/><xdr:cNvSpPr${label ? ' txBox="1"' : ''}/></xdr:nvSpPr>` +
      `<xdr:spPr>${properties}</xdr:spPr>${label ? textBody(label) : ''}</xdr:sp>`
    )
  }
  yield '</xdr:grpSp>'
}

/** All that floats over one worksheet. ExcelJS has no shapes, and a sheet has one such part, so the logo is here too. */
export function* picturesXml(pictures: readonly Picture[], logo: Logo | null): Generator<string> {
  let lastId = 1
  const nextId = (): number => ++lastId
  yield `${DECLARATION}<xdr:wsDr xmlns:xdr="http://schemas.openxmlformats.org/drawingml/2006/spreadsheetDrawing" xmlns:a="${DRAWING_ML}">`
  for (const { row, shown } of pictures) {
    if (shown !== 'logo') {
      yield anchor(row, shown)
      yield* groupXml(shown, nextId)
    } else if (logo) yield anchor(row, logoSize(logo)) + logoXml(logo, nextId())
    else continue
    yield '<xdr:clientData/></xdr:oneCellAnchor>'
  }
  yield '</xdr:wsDr>'
}
