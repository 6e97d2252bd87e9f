name: Test

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  linux:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-dotnet@v6
        with:
          global-json-file: global.json
      - run: .ci/run
        env:
          EOLTASKS_WINE: 0 # The jobs below have real Windows.

  others:
    strategy:
      fail-fast: false
      matrix:
        os: [windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-dotnet@v6
        with:
          global-json-file: global.json
      - run: dotnet run --project samples/Demo
      - run: dotnet test

  msbuild-exe:
    runs-on: windows-latest
    defaults:
      run:
        shell: pwsh
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-dotnet@v6
        with:
          global-json-file: global.json
      - uses: microsoft/setup-msbuild@v3
      - run: dotnet pack nuget -c Release -o "$env:RUNNER_TEMP/feed"
      - name: Fail, repair and pass with MSBuild.exe
        run: |
          Copy-Item -Recurse samples/Greeter "$env:RUNNER_TEMP/Greeter"
          Set-Location "$env:RUNNER_TEMP/Greeter"
          dotnet restore --source "$env:RUNNER_TEMP/feed"
          $log = msbuild -t:EolCheck -v:d | Out-String
          if ($LASTEXITCODE -eq 0 -or $log -notmatch 'error EOL003' -or $log -notmatch 'net472') { throw $log }
          msbuild -t:EolFix
          if ($LASTEXITCODE -ne 0) { throw 'The repair failed.' }
          msbuild -t:EolCheck
