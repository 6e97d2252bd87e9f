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
      - uses: actions/checkout@v7
      - uses: actions/setup-dotnet@v6
        with:
          global-json-file: global.json
      - run: dotnet test
      - run: |
          options=(-c Release -o out "-p:Version=${GITHUB_REF_NAME#v}" -p:ContinuousIntegrationBuild=true)
          dotnet pack EolTasks.sln "${options[@]}"
          dotnet pack nuget/Native "${options[@]}"
          for platform in any linux-musl-x64 linux-musl-arm64; do
            dotnet pack nuget/Native "${options[@]}" -r "$platform" -p:PublishAot=false
          done
          .ci/try-packages out EolTasks EolTasks.Tool
      - uses: actions/upload-artifact@v7
        with:
          name: portable
          path: out

  native:
    needs: portable
    strategy:
      matrix:
        include:
          # The executable needs a glibc as new as the one that it was linked with. This container has 2.28.
          - { os: ubuntu-latest, rid: linux-x64, container: 'almalinux:8' }
          - { os: ubuntu-24.04-arm, rid: linux-arm64, container: 'almalinux:8' }
          - { os: windows-latest, rid: win-x64, suffix: .exe }
          - { os: macos-latest, rid: osx-arm64 }
    runs-on: ${{ matrix.os }}
    container: ${{ matrix.container }}
    env:
      RID: ${{ matrix.rid }}
      SUFFIX: ${{ matrix.suffix }}
    steps:
      - if: matrix.container
        run: dnf install -y clang findutils git gzip libicu tar zlib-devel
      - uses: actions/checkout@v7
      - uses: actions/setup-dotnet@v6
        with:
          global-json-file: global.json
      - uses: actions/download-artifact@v8
        with:
          name: portable
          path: artifacts/feed
      - run: |
          options=(-c Release -r "$RID" "-p:Version=${GITHUB_REF_NAME#v}" -p:ContinuousIntegrationBuild=true)
          dotnet pack nuget/Native "${options[@]}" -o out
          cp out/*.nupkg artifacts/feed
          .ci/try-packages artifacts/feed EolTasks.Tool.Native
          dotnet publish nuget/Native "${options[@]}" -o artifacts/single
          "artifacts/single/eoltasks$SUFFIX" check docs
          cp "artifacts/single/eoltasks$SUFFIX" "out/eoltasks-$RID$SUFFIX"
      - uses: actions/upload-artifact@v7
        with:
          name: ${{ matrix.rid }}
          path: out

  alpine:
    needs: portable
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: actions/download-artifact@v8
        with:
          name: portable
          path: out
      - run: |
          docker run --rm -v "$PWD:/source" -w /source alpine:3.23 sh -c \
            'apk add bash dotnet10-sdk && .ci/try-packages out EolTasks EolTasks.Tool EolTasks.Tool.Native'

  publish:
    needs: [native, alpine]
    runs-on: ubuntu-latest
    permissions:
      contents: write
      id-token: write
    steps:
      - uses: actions/download-artifact@v8
        with:
          path: out
          merge-multiple: true
      - uses: actions/setup-dotnet@v6
        with:
          dotnet-version: 10.0.x
      - uses: NuGet/login@v1
        id: login
        with:
          user: ${{ secrets.NUGET_USER }}
      - name: Push to NuGet
        env:
          KEY: ${{ steps.login.outputs.NUGET_API_KEY }}
        run: |
          # The package that names the platforms' packages goes last, since it cannot be installed without them.
          last="out/EolTasks.Tool.Native.${GITHUB_REF_NAME#v}.nupkg"
          push() { dotnet nuget push "$1" --source nuget.org --api-key "$KEY" --skip-duplicate; }
          for package in out/*.nupkg; do
            [ "$package" = "$last" ] || push "$package"
          done
          push "$last"
      - name: Create the release
        env:
          GH_TOKEN: ${{ github.token }}
        run: |
          (cd out && sha256sum -- *) > SHA256SUMS
          gh release create "$GITHUB_REF_NAME" out/* SHA256SUMS --generate-notes --repo "$GITHUB_REPOSITORY"
