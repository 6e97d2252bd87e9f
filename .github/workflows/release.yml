name: Release

on:
  push:
    tags: ['v*']

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  portable:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-dotnet@v5
        with:
          global-json-file: global.json
      - run: dotnet test
      - run: |
          options=(-c Release -o out "-p:Version=${GITHUB_REF_NAME#v}" -p:ContinuousIntegrationBuild=true)
          dotnet pack EolTasks.sln "${options[@]}"
          dotnet pack nuget/Native "${options[@]}"
          dotnet pack nuget/Native "${options[@]}" -r any -p:PublishAot=false
      - uses: actions/upload-artifact@v4
        with:
          name: portable
          path: out

  native:
    strategy:
      matrix:
        include:
          # The oldest image, since the executable needs a C library as new as the one that it was linked with.
          - { os: ubuntu-22.04, rid: linux-x64 }
          - { os: ubuntu-22.04-arm, rid: linux-arm64 }
          - { os: windows-latest, rid: win-x64, suffix: .exe }
          - { os: macos-latest, rid: osx-arm64 }
    runs-on: ${{ matrix.os }}
    env:
      RID: ${{ matrix.rid }}
      SUFFIX: ${{ matrix.suffix }}
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-dotnet@v5
        with:
          global-json-file: global.json
      - run: |
          options=(-c Release -r "$RID" "-p:Version=${GITHUB_REF_NAME#v}" -p:ContinuousIntegrationBuild=true)
          dotnet pack nuget/Native "${options[@]}" -o out
          dotnet publish nuget/Native "${options[@]}" -o artifacts/single
          "artifacts/single/eoltasks$SUFFIX" check docs
          cp "artifacts/single/eoltasks$SUFFIX" "out/eoltasks-$RID$SUFFIX"
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.rid }}
          path: out

  publish:
    needs: [portable, native]
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v5
        with:
          path: out
          merge-multiple: true
      - run: gh release create "$GITHUB_REF_NAME" out/* --generate-notes --repo "$GITHUB_REPOSITORY"
        env:
          GH_TOKEN: ${{ github.token }}
      - uses: actions/setup-dotnet@v5
        with:
          dotnet-version: 10.0.x
      - name: Push to NuGet, if the repository has the secret
        env:
          NUGET_API_KEY: ${{ secrets.NUGET_API_KEY }}
        run: |
          [ -n "$NUGET_API_KEY" ] || exit 0
          # The package that names the platforms' packages goes last, since it cannot be installed without them.
          last="out/EolTasks.Tool.Native.${GITHUB_REF_NAME#v}.nupkg"
          for package in out/*.nupkg; do
            [ "$package" = "$last" ] || dotnet nuget push "$package" --source nuget.org --api-key "$NUGET_API_KEY" --skip-duplicate
          done
          dotnet nuget push "$last" --source nuget.org --api-key "$NUGET_API_KEY" --skip-duplicate
