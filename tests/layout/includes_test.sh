#!/usr/bin/env bash
# Includes follow the pipeline and leave each library to its adapter. No files of the library
# include or call each other in a circle.
set -euo pipefail

declare -rA may_include=(
    [base]='base'
    [instances]='base|instances'
    [encode]='base|instances|encode'
    [solvers]='base|instances|encode|solvers'
    [decode]='base|instances|encode|decode'
    [check]='base|instances|check'
    [frontend]='base|instances|encode|solvers|decode|check|frontend'
)
declare -rA adapter_of=(
    [ccadical]=solvers/backends/ [picosat]=solvers/backends/ [z3]=solvers/backends/
    [planarity]=base/plane/embedding.c [jansson]=base/json.h [utf8proc]=base/unicode.c
    [csv]=instances/formats/table.c [pango]=decode/pictures/cairo/ [cairo]=decode/pictures/cairo/
    [zip]=instances/formats/archive.c [expat]=instances/formats/xml.c
    [zlib]=instances/formats/compression.c [lzma]=instances/formats/compression.c
)

circles() {
    { tsort >/dev/null || true; } 2>&1
}

# calls ROOT BUILD_FOLDER: prints each source beside each one whose symbols it uses.
calls() (
    mapfile -t objects < <(cd "$1" && find "${!may_include[@]}" -name '*.c' ! -path '*/cli/*' \
        ! -path 'base/system/*' | sed 's/$/.o/')
    cd "$2/CMakeFiles/hyperdraw_objects.dir"
    nm -AP "${objects[@]}" | awk '$3 == "U" { uses[$1 " " $2] } $3 ~ /[TDRB]/ { home[$2] = $1 }
        END { for (use in uses) { split(use, w, " "); if (w[2] in home) print w[1], home[w[2]] } }'
)

# Prints each breach in the tree at the given root.
breaches() (
    cd "$1"
    for stage in "${!may_include[@]}"; do
        grep -rn --include='*.[ch]' '^#include "' "$stage" |
            grep -Ev "#include \"(${may_include[$stage]})/" || true
    done
    grep -rn '^#include "frontend/cli/' frontend | grep -v '^frontend/cli/' || true
    grep -rn '^#include "decode/pictures/' decode | grep -v '^decode/pictures/' || true
    for library in "${!adapter_of[@]}"; do
        grep -rnE "^#include <${library}[-./]" "${!may_include[@]}" |
            grep -v "^${adapter_of[$library]}" || true
    done
    grep -r --include='*.[ch]' '^#include "' "${!may_include[@]}" |
        sed -E 's/:#include "/ /; s/".*//' | circles
)

root=$(dirname "$0")/../..
found=$(breaches "$root" && calls "$root" "$(dirname "$1")" | circles)
if [[ -n $found ]]; then
    printf 'FAILED: these run against the pipeline:\n%s\n' "$found" >&2
    exit 1
fi

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
# expect_breach FILE INCLUDE...
expect_breach() {
    rm -rf "${work:?}"/*
    (cd "$work" && mkdir "${!may_include[@]}")
    while (($#)); do
        echo "#include $2" >"$work/$1"
        shift 2
    done
    [[ -n $(breaches "$work") ]] || { echo "FAILED: a planted breach was not seen" >&2 && exit 1; }
}
expect_breach decode/a.c '"solvers/b.h"'
expect_breach check/a.c '"encode/b.h"'
expect_breach frontend/a.c '"frontend/cli/b.h"'
expect_breach encode/a.c '<z3.h>'
expect_breach base/a.h '"base/b.h"' base/b.h '"base/a.h"'
