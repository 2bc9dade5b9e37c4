#!/usr/bin/env bash
# Measures the demo room, compares and exports with the polewright-cli on the PATH, into the current folder.
set -euo pipefail
polewright-cli measure --output demo --input demo --out left.wav
polewright-cli compare left.wav --plot methods.png | grep '^optimized'
polewright-cli design left.wav --method parametric --sections 10 --out eq.json
polewright-cli export eq.json --format peq --out eq.txt
[[ $(grep -c '^Filter.* ON ' eq.txt) == 10 && -s methods.png ]]
