name: Build, test and package

on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true

env:
  POLEWRIGHT_HOMEPAGE: ${{ github.server_url }}/${{ github.repository }}
  POLEWRIGHT_CONTACT: ${{ vars.CONTACT }}

jobs:
  linux:
    runs-on: ubuntu-24.04
    container:
      image: debian:12
      # JACK keeps its buffers in shared memory, and the thread sanitizer asks for fixed addresses.
      options: --shm-size 1g --security-opt seccomp=unconfined
    timeout-minutes: 90
    env:
      XDG_CACHE_HOME: /cache
    steps:
      - uses: actions/checkout@v4
      - uses: actions/cache@v4
        with:
          path: /cache
          key: linux-${{ github.sha }}
          restore-keys: linux-
      - name: Test and lint
        run: .ci/run
      - name: Package
        run: ./run package
      - name: Sign
        env:
          KEY: ${{ secrets.LINUX_SIGNING_KEY }}
        if: env.KEY != ''
        run: |
          apt-get install -y --no-install-recommends gpg gpg-agent
          printenv KEY | gpg --batch --import
          gpg --batch --armor --detach-sign build/packages/*.deb
      - uses: actions/upload-artifact@v4
        with:
          name: linux
          path: build/packages/*.deb*
          if-no-files-found: error

  vcpkg:
    name: ${{ matrix.preset }}
    strategy:
      fail-fast: false
      matrix:
        include:
          - {preset: windows, runner: windows-2022}
          - {preset: macos, runner: macos-15}
    runs-on: ${{ matrix.runner }}
    timeout-minutes: 360 # The first run compiles Qt.
    defaults:
      run:
        shell: bash
    env:
      PRESET: ${{ matrix.preset }}
      VCPKG_ROOT: ${{ github.workspace }}/vcpkg
      VCPKG_BINARY_SOURCES: clear;files,${{ github.workspace }}/vcpkg-cache,readwrite
    steps:
      - uses: actions/checkout@v4
      - name: Fetch vcpkg
        uses: actions/checkout@v4
        with:
          repository: microsoft/vcpkg
          path: vcpkg
          fetch-depth: 0 # The manifest's baseline is an older commit.

      - name: Find Visual C++
        if: matrix.preset == 'windows'
        uses: ilammy/msvc-dev-cmd@v1
      - name: Install the tools for Windows
        if: matrix.preset == 'windows'
        run: |
          choco install --no-progress nsis ninja
          # Git's own link.exe would hide the linker.
          rm /usr/bin/link.exe
          # The environment of Visual C++ has named its own vcpkg.
          echo "VCPKG_ROOT=$GITHUB_WORKSPACE/vcpkg" >>"$GITHUB_ENV"
      - name: Install the tools for macOS
        if: matrix.preset == 'macos'
        run: brew install autoconf autoconf-archive automake libtool ninja

      - id: libraries
        uses: actions/cache/restore@v4
        with:
          path: vcpkg-cache
          key: ${{ matrix.preset }}-${{ hashFiles('vcpkg.json') }}-${{ github.run_id }}
          restore-keys: ${{ matrix.preset }}-
      - name: Install the libraries
        run: cmake --preset "$PRESET"
      - name: Keep the libraries, whatever fails later
        if: ${{ !cancelled() }}
        uses: actions/cache/save@v4
        with:
          path: vcpkg-cache
          key: ${{ steps.libraries.outputs.cache-primary-key }}

      - name: Build
        run: cmake --build --preset "$PRESET"
      - name: Test
        run: ctest --preset "$PRESET" --parallel 3

      - name: Unpack the certificate for Windows
        env:
          CERTIFICATE: ${{ secrets.WINDOWS_CERTIFICATE }}
        if: matrix.preset == 'windows' && env.CERTIFICATE != ''
        run: |
          printenv CERTIFICATE | base64 --decode >"$RUNNER_TEMP/certificate.pfx"
          echo "WINDOWS_CERTIFICATE_FILE=$RUNNER_TEMP/certificate.pfx" >>"$GITHUB_ENV"
      - name: Unpack the certificate for macOS
        env:
          CERTIFICATE: ${{ secrets.MACOS_CERTIFICATE }}
          PASSWORD: ${{ secrets.MACOS_CERTIFICATE_PASSWORD }}
        if: matrix.preset == 'macos' && env.CERTIFICATE != ''
        run: |
          keychain=$RUNNER_TEMP/signing.keychain-db
          printenv CERTIFICATE | base64 --decode >"$RUNNER_TEMP/certificate.p12"
          security create-keychain -p "$PASSWORD" "$keychain"
          security set-keychain-settings "$keychain"
          security unlock-keychain -p "$PASSWORD" "$keychain"
          security import "$RUNNER_TEMP/certificate.p12" -k "$keychain" -P "$PASSWORD" -T /usr/bin/codesign
          security set-key-partition-list -S apple-tool:,apple: -k "$PASSWORD" "$keychain"
          security list-keychains -d user -s "$keychain"
          echo "MACOS_SIGNING_IDENTITY=Developer ID Application" >>"$GITHUB_ENV"

      - name: Package
        env:
          WINDOWS_CERTIFICATE_PASSWORD: ${{ secrets.WINDOWS_CERTIFICATE_PASSWORD }}
        run: ./run package
      - name: Notarize
        env:
          APPLE_ID: ${{ secrets.APPLE_ID }}
          PASSWORD: ${{ secrets.APPLE_APP_PASSWORD }}
          TEAM: ${{ secrets.APPLE_TEAM_ID }}
        if: env.MACOS_SIGNING_IDENTITY != '' && env.APPLE_ID != ''
        run: |
          codesign --sign "$MACOS_SIGNING_IDENTITY" --timestamp build/packages/*.dmg
          xcrun notarytool submit build/packages/*.dmg --apple-id "$APPLE_ID" --password "$PASSWORD" \
            --team-id "$TEAM" --wait
          xcrun stapler staple build/packages/*.dmg

      - name: Install and run on Windows
        if: matrix.preset == 'windows'
        shell: pwsh
        run: |
          Start-Process -Wait (Get-Item build/packages/*.exe) /S
          $env:PATH = "$env:SystemRoot\System32"
          & "$env:ProgramFiles\Polewright\bin\polewright-cli.exe" demo --plot Größe.png
          if ($LASTEXITCODE -ne 0 -or -not (Test-Path Größe.png)) { exit 1 }
      - name: Mount and run on macOS
        if: matrix.preset == 'macos'
        run: |
          hdiutil attach build/packages/*.dmg -mountpoint "$RUNNER_TEMP/image"
          codesign --verify --deep --strict "$RUNNER_TEMP/image/Polewright.app"
          "$RUNNER_TEMP/image/Polewright.app/Contents/MacOS/polewright-cli" demo --plot demo.png

      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.preset }}
          path: |
            build/packages/*.exe
            build/packages/*.dmg
          if-no-files-found: error
