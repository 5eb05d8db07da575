name: sweepgrid
requiredVersions:
  azd: ">= 1.23.5"
services:
  api:
    project: .
    # The hook builds from the source and stages this folder afresh, so a stale one is never shipped.
    dist: out/app
    language: js
    host: function
    remoteBuild: false
    hooks:
      prepackage:
        posix: { shell: sh, run: npm run package }
        windows: { shell: pwsh, run: npm run package }
      postdeploy:
        posix: { shell: sh, run: npm run package }
        windows: { shell: pwsh, run: npm run package }
