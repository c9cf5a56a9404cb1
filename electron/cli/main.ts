import { join } from 'node:path'
import { Command, CommanderError, InvalidArgumentError, Option } from 'commander'
import { version } from '../../package.json'
import { PAPERS } from '../../shared/fieldbook/printing'
import { METHODS } from '../../shared/fieldbook/settings'
import { EXPORT_FORMATS } from '../../shared/formats/exports'
import { ENCODINGS, TABLE_KINDS } from '../../shared/formats/imported'
import { LANGUAGES, type Language, languageOfLocale, reasonOf } from '../../shared/language/message'
import { Writer } from '../../shared/language/writer'
import { STATEMENT_IDS, type StatementId } from '../../shared/statements/kinds'
import { printable } from '../../shared/statements/plain-text'
import { LENGTH_UNITS } from '../../shared/units/length'
import { BARE_ANGLES } from '../../shared/units/parse-angle'
import { type AdjustOptions, EXIT, type StatementOptions, adjust, statement } from './commands'
import type { ConvertOptions } from './convert'
import type { LaunchOptions } from './launch'

const root = join(import.meta.dirname, '..', '..')

/** Read ahead of the other options, since their help and their errors are already in that language. */
function languageOf(words: readonly string[]): Language {
  const asked = /(?:^|\0)--lang[=\0](\w+)/.exec(words.join('\0'))?.[1]
  return languageOfLocale(asked ?? new Intl.Collator().resolvedOptions().locale)
}

function statementIds(list: string): StatementId[] {
  if (list === 'all') return STATEMENT_IDS
  return list.split(',').map((name) => {
    const id = STATEMENT_IDS.find((one) => one === name.trim())
    if (!id) throw new InvalidArgumentError(STATEMENT_IDS.join(', '))
    return id
  })
}

const repeated = (value: string, earlier: string[] | undefined): string[] => [...(earlier ?? []), value]

async function run(words: string[], writer: Writer): Promise<number> {
  let exit = EXIT.done
  const language = (): Option =>
    new Option('--lang <language>', writer.text('help.lang')).choices(LANGUAGES).default(writer.language)
  const program = new Command('correlata').version(version).exitOverride().enablePositionalOptions()
  const reading = (name: string, help: string): Command =>
    program
      .command(name)
      .description(help)
      .option('--control <file>', writer.text('help.control'))
      .option('--add <file>', writer.text('help.add'), repeated)
      .option('--fix <point>', writer.text('help.fix'), repeated)
      .option('--oriented', writer.text('import.oriented'))
      .option('--station <name>', writer.text('import.station'))
      .addOption(new Option('--length-unit <unit>', writer.text('import.lengthUnit')).choices(LENGTH_UNITS))
      .addOption(new Option('--angles <unit>', writer.text('import.bareAngles')).choices(BARE_ANGLES))
      .addOption(new Option('--encoding <name>', writer.text('import.encoding')).choices(ENCODINGS))
      .addOption(new Option('--table <kind>', writer.text('import.tableKind')).choices(TABLE_KINDS))
      .option('--columns <list>', writer.text('help.columns'), (list) => list.split(',').map((id) => id.trim()))
      .addOption(language())
  const adjusting = (name: string, help: string): Command =>
    reading(name, help)
      .addOption(new Option('--method <method>', writer.text('help.method')).choices(METHODS))
      .option('--meet <point>', writer.text('help.meet'))
      .option('--function <id>', writer.text('help.function'), repeated)
      .option('--find-blunders', writer.text('help.findBlunders'))
      .option('--json', writer.text('help.json'))
      .option('--strict', writer.text('help.strict'))

  program
    .description(writer.text('help.open'))
    .argument('[file]')
    .option('--browser', writer.text('help.browser'))
    .option('--no-open', writer.text('help.noOpen'))
    .option('--port <number>', writer.text('help.port'), Number, 0)
    .addOption(language())
    .action(async (file: string | undefined, options: LaunchOptions) => {
      const { launch } = await import('./launch')
      exit = await launch(file, options, root)
    })
  adjusting('adjust <file>', writer.text('help.adjust')).action(
    async (file: string, options: AdjustOptions) => void (exit = await adjust(file, options)),
  )
  adjusting('statement <file>', writer.text('help.statement'))
    .requiredOption('--out <file>', writer.text('help.out'))
    .option('--statements <list>', writer.text('help.statements', { choices: STATEMENT_IDS.join(', ') }), statementIds)
    .addOption(new Option('--paper <size>', writer.text('statements.paper')).choices(PAPERS))
    .option('--landscape <list>', writer.text('help.landscape'), statementIds)
    .option('--portrait <list>', writer.text('help.portrait'), statementIds)
    .option('--a3 <list>', writer.text('help.a3'), statementIds)
    .action(async (file: string, options: StatementOptions) => void (exit = await statement(file, options, root)))
  reading('convert <in> <out>', writer.text('help.convert'))
    .addOption(new Option('--format <format>', writer.text('help.format')).choices(EXPORT_FORMATS))
    .action(async (from: string, to: string, options: ConvertOptions) =>
      (await import('./convert')).convert(from, to, options),
    )

  await program.parseAsync(words, { from: 'user' })
  return exit
}

async function main(words: string[]): Promise<void> {
  const writer = new Writer(languageOf(words))
  // A reader such as `head` may stop listening; that is no fault.
  process.stdout.on('error', () => process.exit())
  try {
    process.exitCode = await run(words, writer)
  } catch (error) {
    if (!(error instanceof CommanderError)) process.stderr.write(`${printable(writer.say(reasonOf(error)))}\n`)
    process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? EXIT.done : EXIT.refused
  }
}

void main(process.argv.slice(2))
