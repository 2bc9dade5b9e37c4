#!/usr/bin/env bash
# Fuzzes one parser under the address and undefined-behaviour sanitizers. It needs Clang with libFuzzer
# (clang-19 and libclang-rt-19-dev on Debian 12). The corpus and any finding stay in build/fuzz/PARSER.
# Usage: run.sh text|binary|impedance|rew|receiver|sofa|music|equalizer|project|system|lab|options [SECONDS]
set -euo pipefail
root=$(realpath "$(dirname "${BASH_SOURCE[0]}")/../..")
parser=${1:?Name a parser: text, binary, impedance, rew, receiver, sofa, music, equalizer, project, system, lab or options}
build=$root/build/fuzz
mkdir -p "$build/$parser/corpus"
flock "$build" cmake -S "$root/tests/fuzz" -B "$build" -G Ninja -DCMAKE_CXX_COMPILER="${CXX:-clang++-19}" >/dev/null
flock "$build" cmake --build "$build" --target fuzz_parsers
cd "$build/$parser"

# The beginnings of our samples and of the real files, and every word that the parsers look for.
for file in "$root"/tests/samples/* "$root"/../shared/data/{text-formats,speakers,mimo}/* "$root"/../shared/systems/*/*.zma; do
    [[ ! -f $file ]] || head -c 2000 "$file" >"corpus/${file##*/}"
done
cp "$root/tests/samples/project-v1.pwproj" corpus/
[[ $parser != rew ]] || cp "$root"/../shared/systems/*/*.mdat corpus/ || true
python3 - "$root/tests/samples/project-v1.pwproj" >corpus/entries <<'EOF'
import sys, zipfile
archive = zipfile.ZipFile(sys.argv[1])
for name in archive.namelist():
    sys.stdout.buffer.write(name.encode() + b"\n" + archive.read(name)[:6000] + b"\f")
EOF
[[ $parser != sofa ]] || cp /usr/share/libmysofa/default.sofa corpus/
for ending in mp3 ogg flac; do
    [[ $parser != music ]] || ffmpeg -v error -y -f lavfi -i sine=d=0.1 -metadata title=a "corpus/sine.$ending"
done
printf '{"detectedChannels":[{"commandId":"FL","responseData":{"0":[1,0,0,0,0,0,0,0,0,0,0,0,0,0,0,"0"]}}]}' >corpus/receiver
printf 'If: sampleRate == 8000\nCopy: A=0.5*L+R\nChannel: A\nFilter: ON LP Fc 80 Hz\nCopy: C=A+-1.0*L\nEndIf:\n' >corpus/apo
cat >corpus/camilla <<'EOF'
devices: {samplerate: 8000, capture: {type: Alsa, channels: 2}}
filters:
  a: {type: Biquad, parameters: {type: Peaking, freq: 63, gain: -6, q: 4}}
  b: {type: BiquadCombo, parameters: {type: ButterworthLowpass, freq: 80, order: 3}}
  c: {type: Delay, parameters: {delay: 1.3, subsample: true}}
  d: {type: Conv, parameters: {type: Values, values: [1, 0.5]}}
mixers:
  m: {channels: {in: 2, out: 3}, mapping: [{dest: 2, sources: [{channel: 0, gain: -6}, {channel: 1}]}]}
pipeline: [{type: Mixer, name: m}, {type: Filter, channels: [2], names: [a, b, c, d]}]
EOF
printf 'source\treceiver\tfile\tchannel\n1\t1\ta.wav\t2\n2\t1\t"b.frd"\n' >corpus/paths
printf 'b = [1, 0.5]\na = [1, -1.8, 0.9]\n' >corpus/direct
printf 'zeros -1 -1\npoles 0.9+0.1j 0.9-0.1j 0.5\ngain 2e-3\n' >corpus/roots
printf '1 2 1 1 -1.8 0.9 # a section\n1 0 -1 2 -1 0\n' >corpus/cascade
printf 'fir 1 0.5\n0.1 0.2 -1.8 0.9\n' >corpus/parallel
grep -rohP --include='*.cpp' '"[ -!#-\[\]-~]{2,24}"' "$root"/core/io/{import,lab,project} "$root"/core/design/settings |
    sort -u >words

longest=4096
[[ $parser != project ]] || longest=40000
[[ $parser != rew && $parser != sofa ]] || longest=1600000
[[ $parser != lab ]] || longest=600
[[ $parser != options ]] || longest=100
export POLEWRIGHT_CHECK_PRECONDITIONS=1
POLEWRIGHT_PARSER=$parser TMPDIR=$PWD "$build/fuzz_parsers" corpus -dict=words -max_len=$longest -timeout=25 \
    -max_total_time="${2:-600}" -print_final_stats=1
