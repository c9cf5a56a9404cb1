import { createTheme } from '@mui/material'

export const theme = createTheme({
  cssVariables: true,
  palette: {
    primary: { main: '#1d5c96' },
    success: { main: '#1f7a3f' },
    warning: { main: '#9a5b00' },
    error: { main: '#c0282d' },
    background: { default: '#f3f5f8' },
    text: { primary: '#1b2430', secondary: '#55606e' },
    divider: '#d9dee5',
  },
  shape: { borderRadius: 6 },
  typography: { fontSize: 13, button: { textTransform: 'none' } },
  components: {
    MuiCssBaseline: { styleOverrides: { 'html, body, #root': { height: '100%' }, body: { overflow: 'hidden' } } },
    MuiButton: { defaultProps: { disableElevation: true } },
    MuiTextField: { defaultProps: { size: 'small' } },
    MuiPaper: { defaultProps: { variant: 'outlined', elevation: 0 } },
    MuiTab: { styleOverrides: { root: { fontSize: 14 } } },
  },
})
