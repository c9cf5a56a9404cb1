import { randomUUID } from 'node:crypto'
import type { PendingFile } from '../../shared/api'
import type { FieldBook } from '../../shared/fieldbook/fieldbook'
import type { ImportChoices } from '../../shared/formats/choices'
import type { Imported } from '../../shared/formats/imported'
import type { ImportPreview } from '../../shared/formats/preview'
import { refuse } from '../../shared/language/message'
import { isDatabase } from './header'
import type { HeldFile } from './jobs'
import { WorkerLine } from './worker-line'

/** The file that the user is looking at in the import preview. It is read in a worker of its own. */
export class Imports {
  private held: HeldFile | null = null
  private readonly line: WorkerLine

  constructor(workerPath: string) {
    this.line = new WorkerLine(workerPath)
  }

  hold(name: string, bytes: Uint8Array): PendingFile {
    if (isDatabase(bytes)) refuse('project.notImported', { path: name })
    this.drop()
    this.held = { id: randomUUID(), name, bytes }
    return { pending: this.held.id, name }
  }

  preview(id: string, book: FieldBook | null, choices: ImportChoices): Promise<ImportPreview> {
    return this.line.ask('previewFile', this.heldAs(id), book, choices)
  }

  async take(
    id: string,
    book: FieldBook | null,
    choices: ImportChoices,
  ): Promise<{ name: string; imported: Imported }> {
    const file = this.heldAs(id)
    return { name: file.name, imported: await this.line.ask('importFile', file, book, choices) }
  }

  drop(): void {
    this.held = null
    this.line.close()
  }

  private heldAs(id: string): HeldFile {
    return this.held?.id === id ? this.held : refuse('import.gone')
  }
}
