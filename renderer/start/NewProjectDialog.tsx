import { Button, Dialog, DialogActions, DialogContent, DialogTitle, Stack, TextField } from '@mui/material'
import { type ReactNode, type SyntheticEvent, useState } from 'react'
import { CLASS_IDS, LEVELLING_CLASS_IDS } from '../../shared/fieldbook/classes'
import { type FieldBook, type SheetHead, emptyFieldBook, newTraverseHead } from '../../shared/fieldbook/fieldbook'
import { JOBS, type Job, jobOf } from '../../shared/fieldbook/jobs'
import { DEFAULT_SETTINGS, METHODS } from '../../shared/fieldbook/settings'
import { useWriter } from '../app/writer'
import { JournalOptions, StaffOptions } from '../fieldbook/JournalOptions'
import { TraverseOptions } from '../fieldbook/TraverseOptions'
import { Choice } from '../widgets/Choice'

export function NewProjectDialog({
  onCreate,
  onClose,
}: {
  onCreate: (book: FieldBook) => void
  onClose: () => void
}): ReactNode {
  const writer = useWriter()
  const [settings, setSettings] = useState(DEFAULT_SETTINGS)
  const [job, setJob] = useState<Job>('traverse')
  const [heads, setHeads] = useState<SheetHead[]>([newTraverseHead('2')])
  const [head] = heads

  function choose(chosen: Job): void {
    const start = jobOf(chosen, writer.text('sheet.linesBetweenCentres'))
    setJob(chosen)
    setHeads(start.heads)
    setSettings({ ...settings, ...start.settings })
  }

  function create(event: SyntheticEvent): void {
    event.preventDefault()
    const book = emptyFieldBook({ ...settings, title: settings.title.trim() || writer.text('new.untitled') })
    onCreate({ ...book, sheets: [...book.sheets, ...heads.map((one) => ({ head: one, rows: [] }))] })
    onClose()
  }

  return (
    <Dialog open fullWidth disableRestoreFocus onClose={onClose}>
      {/* Enter in a list does not submit a form by itself. */}
      <form
        onSubmit={create}
        onKeyDown={(event) => event.key === 'Enter' && event.target instanceof HTMLSelectElement && create(event)}
      >
        <DialogTitle>{writer.text('new.title')}</DialogTitle>
        <DialogContent>
          <Stack spacing={2.5} sx={{ pt: 1, '& > .MuiTextField-root': { width: 'auto' } }}>
            <TextField
              autoFocus
              label={writer.text('setting.title')}
              value={settings.title}
              onChange={(event) => setSettings({ ...settings, title: event.target.value })}
              slotProps={{ htmlInput: { maxLength: 200 } }}
            />
            <Choice
              label={writer.text('new.job')}
              value={job}
              options={JOBS}
              titleOf={(one) => writer.text(`job.${one}`)}
              onChange={choose}
            />
            {head.kind === 'traverse' && <TraverseOptions head={head} onChange={(changed) => setHeads([changed])} />}
            {head.kind === 'journal' && <JournalOptions head={head} onChange={(changed) => setHeads([changed])} />}
            {head.kind === 'levelling' && <StaffOptions head={head} onChange={(changed) => setHeads([changed])} />}
            {head.kind === 'levelling' || head.kind === 'height-differences' ? (
              <Choice
                label={writer.text('setting.levellingClass')}
                value={settings.levellingClassId}
                options={LEVELLING_CLASS_IDS}
                titleOf={(id) => writer.text(`levellingClass.${id}`)}
                onChange={(levellingClassId) => setSettings({ ...settings, levellingClassId })}
              />
            ) : (
              <>
                <Choice
                  label={writer.text('setting.class')}
                  value={settings.classId}
                  options={CLASS_IDS}
                  titleOf={(id) => writer.text(`class.${id}`)}
                  onChange={(classId) => setSettings({ ...settings, classId })}
                />
                <Choice
                  label={writer.text('setting.method')}
                  value={settings.method}
                  options={METHODS}
                  titleOf={(method) => writer.text(`method.${method}`)}
                  onChange={(method) => setSettings({ ...settings, method })}
                  help={writer.text('new.changeLater')}
                />
              </>
            )}
          </Stack>
        </DialogContent>
        <DialogActions>
          <Button onClick={onClose}>{writer.text('action.cancel')}</Button>
          <Button type="submit" variant="contained">
            {writer.text('action.create')}
          </Button>
        </DialogActions>
      </form>
    </Dialog>
  )
}
