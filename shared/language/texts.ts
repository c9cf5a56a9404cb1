import enDocuments from '../../resources/translations/documents/en.json'
import ruDocuments from '../../resources/translations/documents/ru.json'
import ukDocuments from '../../resources/translations/documents/uk.json'
import en from '../../resources/translations/en.json'
import enExports from '../../resources/translations/exports/en.json'
import ruExports from '../../resources/translations/exports/ru.json'
import ukExports from '../../resources/translations/exports/uk.json'
import enHints from '../../resources/translations/hints/en.json'
import ruHints from '../../resources/translations/hints/ru.json'
import ukHints from '../../resources/translations/hints/uk.json'
import enInstruments from '../../resources/translations/instruments/en.json'
import ruInstruments from '../../resources/translations/instruments/ru.json'
import ukInstruments from '../../resources/translations/instruments/uk.json'
import ru from '../../resources/translations/ru.json'
import enStarNet from '../../resources/translations/starnet/en.json'
import ruStarNet from '../../resources/translations/starnet/ru.json'
import ukStarNet from '../../resources/translations/starnet/uk.json'
import enTables from '../../resources/translations/tables/en.json'
import ruTables from '../../resources/translations/tables/ru.json'
import ukTables from '../../resources/translations/tables/uk.json'
import uk from '../../resources/translations/uk.json'

export const TEXTS = {
  en: { ...en, ...enDocuments, ...enExports, ...enHints, ...enInstruments, ...enStarNet, ...enTables },
  ru: { ...ru, ...ruDocuments, ...ruExports, ...ruHints, ...ruInstruments, ...ruStarNet, ...ruTables },
  uk: { ...uk, ...ukDocuments, ...ukExports, ...ukHints, ...ukInstruments, ...ukStarNet, ...ukTables },
}
