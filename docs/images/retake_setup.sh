#!/usr/bin/env bash
# Retakes the pictures of the caregiver's guide, in both languages, by running the set-up window's system tests.
# It needs `./run tests` to have been built, and ImageMagick.
#   retake_setup.sh FOLDER [SCALE]   instead leaves a picture of every screen in FOLDER, at that scale
set -euo pipefail
images=$(cd "$(dirname "$0")" && pwd)
shots=${1:-$(mktemp -d)}
(($#)) || trap 'rm -r "$shots"' EXIT
mkdir -p "$shots"

for language in en ja; do
  HOHOEMI_SCREENSHOTS=$(realpath "$shots") HOHOEMI_SCREENSHOT_LANGUAGE=$language HOHOEMI_SCREENSHOT_SCALE=${2:-1} \
    "$images/../../build/system_tests" --gtest_filter='SetupWindow.*'
  (($# == 0)) || continue
  for name in sensor cue result try mapping progress; do
    convert "$shots/$name.$language.png" -resize 800 +dither -colors 128 -strip "PNG8:$images/setup-$name.$language.png"
  done
done
