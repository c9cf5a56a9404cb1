import AutoIcon from '@mui/icons-material/BrightnessAutoOutlined'
import DarkIcon from '@mui/icons-material/DarkModeOutlined'
import HelpIcon from '@mui/icons-material/HelpOutlineOutlined'
import LightIcon from '@mui/icons-material/LightModeOutlined'
import { Menu, MenuItem, useColorScheme } from '@mui/material'
import { type ReactNode, useEffect, useRef, useState } from 'react'
import { THEMES, type Theme } from '../../shared/api'
import type { Language } from '../../shared/language/message'
import { LanguageChoice } from '../widgets/LanguageChoice'
import { ToolButton } from '../widgets/ToolButton'
import { useWriter } from './writer'

const ICONS: Record<Theme, ReactNode> = { system: <AutoIcon />, light: <LightIcon />, dark: <DarkIcon /> }

interface Props {
  theme: Theme
  onTheme: (theme: Theme) => void
  onLanguage: (language: Language) => void
  onHelp: () => void
}

/** What stands at the top right of every screen. */
export function Corner({ theme, onTheme, onLanguage, onHelp }: Props): ReactNode {
  const writer = useWriter()
  const { setMode } = useColorScheme()
  const button = useRef<HTMLSpanElement>(null)
  const [anchor, setAnchor] = useState<HTMLElement | null>(null)
  useEffect(() => setMode(theme), [theme, setMode])
  return (
    <>
      <span ref={button}>
        <ToolButton title={writer.text('theme.title')} onClick={() => setAnchor(button.current)}>
          {ICONS[theme]}
        </ToolButton>
      </span>
      <Menu open={anchor !== null} anchorEl={anchor} onClose={() => setAnchor(null)}>
        {THEMES.map((one) => (
          <MenuItem
            key={one}
            selected={one === theme}
            onClick={() => {
              setAnchor(null)
              onTheme(one)
            }}
          >
            {writer.text(`theme.${one}`)}
          </MenuItem>
        ))}
      </Menu>
      <ToolButton title={`${writer.text('menu.help')} (F1)`} onClick={onHelp}>
        <HelpIcon />
      </ToolButton>
      <LanguageChoice onChange={onLanguage} />
    </>
  )
}
