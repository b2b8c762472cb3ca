#!/usr/bin/env bash
# Runs the `sh` blocks of the README, the guide and the questions' pages, each page in a folder of its
# own. The lines of a `text` block must be in the output of the `sh` block before it, in their
# order; a line that ends in ... need only start so.
set -euo pipefail
root=$(realpath "$(dirname "$0")/../..")
work=$(mktemp -d)
readonly root work fence='```'
trap 'rm -rf "$work"' EXIT
mkdir "$work/bin"
ln -s "$(realpath "$1")" "$work/bin/hyperdraw"
export PATH=$work/bin:$PATH

fail() {
    echo "FAILED: ${page#"$root"/}:$number: $1" >&2
    cat "$work/output" >&2
    exit 1
}

# Reads on in the last block's output, up to the line that the page shows.
expect() {
    local said
    [[ $1 == ... ]] && return
    while IFS= read -r said <&3; do
        [[ $said == "$1" || ($1 == *... && $said == "${1%...}"*) ]] && return
    done
    fail "the output lacks \"$1\":"
}

declare -i ran=0 number before
for page in "$root"/README.md "$root"/docs/{guide,questions}/*.md; do
    cd "$(mktemp -d -p "$work")"
    : >"$work/output"
    block='' number=0 before=$ran
    while IFS= read -r line; do
        number+=1
        case $block:$line in
        ":${fence}sh") block=sh script='' ;;
        ":${fence}text") block=text ;;
        "sh:$fence")
            bash -euo pipefail -c "$script" </dev/null >"$work/output" 2>&1 || fail "exit status $?:"
            exec 3<"$work/output"
            block='' ran+=1
            ;;
        "text:$fence") block='' ;;
        sh:*) script+=$line$'\n' ;;
        text:*) expect "$line" ;;
        esac
    done <"$page"
    ((ran > before)) || fail "the page has no commands"
done
echo "$ran blocks run"
