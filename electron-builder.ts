import { writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import type { Configuration } from 'electron-builder'
import { NOTICES_FILE, notices } from './.ci/notices.js'

/** Whole for each system: a system's list that only left files out would take in the rest of the checkout. */
const filesFor = (platform: 'win32' | 'linux' | 'darwin'): string[] => [
  'out/{main,preload,renderer}/**',
  // Electron brings its own Node, and nothing is compiled.
  '!node_modules/{node,node-*}{,/**}',
  '!node_modules/better-sqlite3/{build,deps,src}{,/**}',
  `!node_modules/better-sqlite3/prebuilds/!(${platform}-\${arch}).node`,
]

export default {
  // Windows derives the installer's identity from this: with another, an upgrade would install a second copy.
  appId: 'local.correlata',
  artifactName: '${productName}-${version}-${os}-${arch}.${ext}',
  directories: { output: 'dist', buildResources: 'resources/icons' },
  // Left unset, a token in the environment would put an update address into the program.
  publish: null,
  // better-sqlite3 ships Node-API binaries, which suit Electron as they are.
  npmRebuild: false,
  asarUnpack: ['**/*.node'],
  electronFuses: {
    runAsNode: false,
    enableNodeOptionsEnvironmentVariable: false,
    enableNodeCliInspectArguments: false,
    // The window is loaded from a file inside the archive, which cannot be read without this.
    grantFileProtocolExtraPrivileges: true,
  },
  fileAssociations: [
    {
      ext: 'correlata',
      name: 'Correlata.Project',
      description: 'Correlata project',
      mimeType: 'application/x-correlata',
    },
  ],
  afterPack: async ({ appOutDir, electronPlatformName, packager }) => {
    const folder = electronPlatformName === 'darwin' ? packager.getResourcesDir(appOutDir) : appOutDir
    await writeFile(join(folder, NOTICES_FILE), notices(packager.projectDir))
  },

  win: {
    target: ['nsis', 'portable'].map((target) => ({ target, arch: 'x64' })),
    files: filesFor('win32'),
    icon: 'icon.ico',
  },
  nsis: {
    artifactName: '${productName}-${version}-setup.${ext}',
    oneClick: false,
    // File associations need it. It also leaves out the one page that has no Ukrainian text.
    perMachine: true,
    allowToChangeInstallationDirectory: true,
    installerLanguages: ['en_US', 'ru_RU', 'uk_UA'],
    displayLanguageSelector: true,
    differentialPackage: false,
  },
  portable: {
    artifactName: '${productName}-${version}-portable.${ext}',
    // A folder for each start, or a second start would delete the files of the first. The manual says false for
    // this, but the code wants true.
    unpackDirName: true,
  },

  linux: {
    // No deb or rpm: they demand a maintainer's address and a web site.
    target: ['AppImage', 'tar.gz'].map((target) => ({ target, arch: 'x64' })),
    files: filesFor('linux'),
    icon: 'linux',
    category: 'Science',
    syncDesktopName: true,
  },
  // The default turns Chromium's sandbox off even where it works.
  appImage: { executableArgs: [] },

  mac: {
    target: { target: 'dmg', arch: ['arm64', 'x64'] },
    files: filesFor('darwin'),
    icon: 'icon.icns',
    category: 'public.app-category.productivity',
    minimumSystemVersion: '13.0',
    // Apple silicon runs nothing unsigned, so it is signed ad hoc, which the hardened runtime does not accept.
    identity: '-',
    hardenedRuntime: false,
  },
  dmg: { writeUpdateInfo: false },
} satisfies Configuration
