#!/usr/bin/env bash
# Installs the build, moves the installation, and uses it as a programmer would. Then the same
# program from the Debian package.
set -euo pipefail
build=$(dirname "$1")
readonly build
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

fail() {
    echo "FAILED: $*" >&2
    exit 1
}

quietly() {
    "$@" >log 2>&1 || fail "$*: $(tail -n 20 log)"
}

# says PATTERN COMMAND...
says() {
    quietly "${@:2}"
    grep -q -- "$1" log || fail "${*:2} does not say $1: $(head -n 20 log)"
}

runs_the_main_job() {
    says '^yes' "$1" solve lines @pappus -o pappus.svg -o pappus.json
    says '^valid' "$1" check pappus.json
    says '</svg>' cat pappus.svg
    rm pappus.svg pappus.json
}

quietly cmake --install "$build" --prefix "$work/first"
mv first prefix
readonly prefix=$work/prefix examples=$work/prefix/share/doc/hyperdraw/docs/examples
library=$(find "$prefix" -name libhyperdraw.so)
readonly library libdir=${library%/*}
export PKG_CONFIG_PATH=$libdir/pkgconfig LD_LIBRARY_PATH=$libdir
runs_the_main_job "$prefix/bin/hyperdraw"

# The library exports the functions of its header, and nothing else.
nm -D --defined-only "$library" | cut -d ' ' -f 3 | sort >exported
cc -E -P "$prefix/include/hyperdraw.h" | grep -o '\bhd_[a-z_]*(' | tr -d '(' | sort -u >declared
diff declared exported || fail "the header and the shared library differ"
quietly cc -std=c99 -pedantic-errors -fsyntax-only "$prefix/include/hyperdraw.h"

read -ra flags < <(pkg-config --cflags --libs hyperdraw)
quietly c++ -x c++ "$examples/coordinates.c" "${flags[@]}" -o as-c++
says '^cd = (' ./as-c++

read -ra flags < <(pkg-config --static --cflags --libs hyperdraw)
quietly cc "$examples/decide.c" "${flags[@]/-lhyperdraw/-l:libhyperdraw.a}" -o static
says '^yes' env -u LD_LIBRARY_PATH ./static lines @pappus static.svg

quietly cmake -S "$examples" -B with-cmake -G Ninja -DCMAKE_PREFIX_PATH="$prefix"
quietly cmake --build with-cmake
says '^ab = (' with-cmake/coordinates
says '^no' with-cmake/decide zykov @k5 k5.svg
says '^yes' with-cmake/decide lines @pappus shared.svg
cmp static.svg shared.svg

# A program that speaks German gets the same picture, without decimal commas.
quietly localedef -i de_DE -f ISO-8859-1 "$work/de_DE"
cat >german.c <<'END'
#include <locale.h>
#include <stdlib.h>
__attribute__((constructor)) static void speak_german(void)
{
    if (!setlocale(LC_ALL, "de_DE"))
        abort();
}
END
read -ra flags < <(pkg-config --cflags --libs hyperdraw)
quietly cc "$examples/decide.c" german.c "${flags[@]}" -o german
says '^yes' env LOCPATH="$work" ./german lines @pappus german.svg
cmp static.svg german.svg

groff -man -ww -z "$prefix/share/man/man1/hyperdraw.1" 2>log
[[ ! -s log ]] || fail "the man page: $(cat log)"

# completes EXPECTED WORD...
completes() {
    COMP_WORDS=(hyperdraw "${@:2}")
    COMP_CWORD=$(($# - 1))
    _hyperdraw hyperdraw "${COMP_WORDS[-1]}" "${COMP_WORDS[-2]}"
    [[ ${COMPREPLY[*]} == "$1" ]] || fail "${*:2} is completed to '${COMPREPLY[*]}', not '$1'"
}
# shellcheck source=/dev/null
source "$prefix/share/bash-completion/completions/hyperdraw"
completes solve sol
completes convert help conv
completes zykov solve z
completes --bends solve lines --ben
completes '' solve zykov --ben
completes 'auto sat direct' batch lines --method ''
completes picosat solve lines --solver = p
completes 'hif hmetis hg' convert in --to h
completes @k33 solve zykov @k3
completes '' solve zykov -o so

unset LD_LIBRARY_PATH
quietly cpack --config "$build/CPackConfig.cmake" -B "$work/deb"
says 'libz3.*libplanarity\|libplanarity.*libz3' dpkg-deb --field deb/hyperdraw_*.deb Depends
dpkg-deb --extract deb/hyperdraw_*.deb root
runs_the_main_job root/usr/bin/hyperdraw
