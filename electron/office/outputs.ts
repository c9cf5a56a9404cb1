import { dirname, join } from 'node:path'
import type { Delivery } from '../../shared/api'
import { type ExportFormat, extensionOf } from '../../shared/formats/exports'
import { type Language, refuse } from '../../shared/language/message'
import type { DocumentFormat, Order } from '../../shared/statements/order'
import type { Written } from './data-file'
import { stemOf, writeWhole } from './disk'
import type { Platform } from './platform'
import type { Session } from './session'
import type { WorkerLine } from './worker-line'

/** What leaves the office: paper, documents and data files. */
export class Outputs {
  constructor(
    private readonly platform: Platform,
    private readonly tools: WorkerLine,
  ) {}

  async print(session: Session, revision: number, order: Order): Promise<null> {
    const desktop = this.platform.desktop ?? refuse('fault.badCall', { detail: 'print' })
    await desktop.print(await session.about(revision, 'printout', order, 'paper'))
    return null
  }

  async saveDocument(session: Session, revision: number, order: Order, format: DocumentFormat): Promise<Delivery> {
    if (format !== 'pdf') {
      const content = await session.about(revision, 'document', order, format)
      return this.deliver(session, format, () => ({ content, notes: [] }))
    }
    const printout = await session.about(revision, 'printout', order, 'paper')
    return this.deliver(session, format, async () => ({ content: await this.platform.makePdf(printout), notes: [] }))
  }

  /** The file is made first, so that a refusal comes before the question of where to put it. */
  async exportData(session: Session, revision: number, format: ExportFormat, language: Language): Promise<Delivery> {
    const written =
      format === 'gkf'
        ? await this.tools
            .run('writeGama', session.file.book)
            .then(({ text, notes }) => ({ content: Buffer.from(text), notes }))
        : await session.about(revision, 'dataFile', format, language)
    return this.deliver(session, extensionOf(format), () => written)
  }

  /** Saves where the user says, or hands the file to the browser. */
  private async deliver(
    { file }: Session,
    extension: string,
    make: () => Written | Promise<Written>,
  ): Promise<Delivery> {
    const name = `${stemOf(file.path)}.${extension}`
    const path = await this.platform.desktop?.choosePathToSave(extension, join(dirname(file.path), name))
    if (path === null) return null
    if (path?.toLowerCase().endsWith('.correlata')) refuse('cli.badExtension', { path, choices: `.${extension}` })
    const { content, notes } = await make()
    if (path === undefined) return { name, base64: Buffer.from(content).toString('base64'), notes }
    writeWhole(path, content)
    return { path, notes }
  }
}
