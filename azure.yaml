name: sweepgrid
services:
  api:
    # Staged by `npm run package`.
    project: out/app
    language: js
    host: function
    remoteBuild: false
