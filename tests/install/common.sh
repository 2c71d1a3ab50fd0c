# Shared by the checks in this folder. To be sourced.
# shellcheck shell=bash
set -euo pipefail

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
# shellcheck disable=SC2034 # The checks use it.
data=$root/data
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

fail() {
    printf '%s\n' "$@" >&2
    exit 1
}

# Exit status 77 tells Meson "skipped".
skip() {
    echo "$1 is not installed"
    exit 77
}

# need TOOL...
need() {
    local tool
    for tool; do
        command -v "$tool" >/dev/null || skip "$tool"
    done
}

# expect WHAT ACTUAL EXPECTED
expect() {
    [[ $2 == "$3" ]] || fail "$1:" "  is        $2" "  should be $3"
}

# commands_of CLI
commands_of() {
    "$1" --help | awk '/^$/ { listing = 0 } listing { print $1 } /^Commands:/ { listing = 1 }'
}

# options_of PROGRAM [COMMAND]
options_of() {
    "$@" --help | sed -nE 's/^ +(-., )?(--[^ =]+).*/\2/p'
}

# choices_of CLI COMMAND OPTION
# What the program itself says that the option takes, when it refuses a value. Nothing if it takes
# a number or a name.
choices_of() {
    local -a output=()
    [[ $2 != plot && $2 != worked ]] || output=(--output "$scratch/unwritten.pdf")
    { "$1" "$2" "${output[@]}" "$3=?" 2>&1 || true; } |
        sed -nE "/: $3 cannot be/ { s/.*It is one of: (.*)\.$/\1/; s/,//g; p; }"
}
