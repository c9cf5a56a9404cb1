name: Installers

on:
  push:
    branches: [main]
    tags: ['v*']
  workflow_dispatch:

permissions:
  contents: read

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        os: [windows-latest, ubuntu-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 40
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/setup-node@v5
        with:
          node-version: 24
          cache: npm
      - run: npm run dist

      # Before the smoke test, so that a program that fails it can be looked at.
      - uses: actions/upload-artifact@v6
        with:
          name: Correlata-${{ runner.os }}
          path: |
            dist/Correlata-*.exe
            dist/Correlata-*.AppImage
            dist/Correlata-*.tar.gz
            dist/Correlata-*.dmg
          if-no-files-found: error
          compression-level: 0

      - name: Run the installer, and check the file association
        if: runner.os == 'Windows'
        shell: pwsh
        run: |
          $setup = Start-Process (Get-Item dist/Correlata-*-setup.exe).FullName -ArgumentList '/S' -Wait -PassThru
          if ($setup.ExitCode -ne 0) { throw "The installer ended with $($setup.ExitCode)" }
          $class = (Get-Item 'HKLM:\Software\Classes\.correlata').GetValue('')
          $command = (Get-Item "HKLM:\Software\Classes\$class\shell\open\command").GetValue('')
          if ($command -notlike '*Correlata.exe*') { throw "A project opens with: $command" }
          "CORRELATA_INSTALLED=$env:ProgramFiles\Correlata" >> $env:GITHUB_ENV

      - name: Smoke test
        if: runner.os != 'Linux'
        run: npm run smoke

      - name: Smoke test on a virtual screen
        if: runner.os == 'Linux'
        run: |
          # Ubuntu withholds from unknown programs the namespaces that Chromium's sandbox needs.
          sudo sysctl -w kernel.apparmor_restrict_unprivileged_userns=0
          xvfb-run --auto-servernum --server-args='-screen 0 1366x768x24' npm run smoke
