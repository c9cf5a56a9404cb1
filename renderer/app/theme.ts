import { type CssVarsPalette, createTheme, useColorScheme } from '@mui/material'
import { INKS, type Ink } from './ink'

declare module '@mui/material/styles' {
  interface PaletteOptions {
    ink?: Ink
    Alert?: Partial<CssVarsPalette['Alert']>
  }
}

export const theme = createTheme({
  // By an attribute, since a media query could only follow the system and never the user's choice.
  cssVariables: { colorSchemeSelector: 'data-theme' },
  colorSchemes: {
    light: {
      palette: {
        primary: { main: '#1d5c96' },
        success: { main: '#1f7a3f' },
        warning: { main: '#9a5b00' },
        error: { main: '#b52227' },
        info: { main: '#0b6aa8' },
        background: { default: '#f3f5f8', paper: INKS.light.paper },
        text: { primary: '#1b2430', secondary: '#55606e' },
        divider: '#d9dee5',
        ink: INKS.light,
      },
    },
    dark: {
      palette: {
        primary: { main: '#86bbf0' },
        success: { main: '#6fcf8f' },
        warning: { main: '#f0b755' },
        error: { main: '#ff9590' },
        info: { main: '#6cb8ee' },
        background: { default: '#14191f', paper: INKS.dark.paper },
        text: { primary: '#e6ebf1', secondary: '#a9b4c1' },
        divider: '#37414d',
        // MUI's own are all but black, and a verdict is told by its colour from across the desk.
        Alert: {
          successStandardBg: '#17362a',
          warningStandardBg: '#3d3017',
          errorStandardBg: '#452326',
          infoStandardBg: '#183247',
          errorFilledBg: '#a8262b',
          infoFilledBg: '#175a8c',
        },
        ink: INKS.dark,
      },
    },
  },
  focusVisible: true,
  shape: { borderRadius: 6 },
  typography: { fontSize: 13, button: { textTransform: 'none' } },
  components: {
    MuiCssBaseline: {
      styleOverrides: {
        'html, body, #root': { height: '100%' },
        body: { overflow: 'hidden' },
        // For what is not a MUI control. Inside, because panels cut off whatever lies beyond their edge.
        ':where([tabindex], summary):where(:focus-visible)': {
          outline: '2px solid var(--mui-palette-primary-main)',
          outlineOffset: -2,
        },
        ':where(svg [tabindex]):where(:focus-visible)': { outlineOffset: 2 },
      },
    },
    MuiButton: { defaultProps: { disableElevation: true, disableFocusRipple: true } },
    MuiTextField: { defaultProps: { size: 'small' } },
    MuiPaper: { defaultProps: { variant: 'outlined', elevation: 0 } },
    MuiTab: { styleOverrides: { root: { fontSize: 14 } } },
    MuiToggleButton: { styleOverrides: { root: { color: 'var(--mui-palette-text-secondary)' } } },
  },
})

/** The colours of the theme in force, for where a style variable does not reach. */
export function useInk(): Ink {
  return INKS[useColorScheme().colorScheme ?? 'light']
}
