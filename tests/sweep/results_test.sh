#!/usr/bin/env bash
# Runs the quick rows of docs/results.md, and compares their counts with those on the page.
# With a second argument, `all`, it runs every row.
set -euo pipefail
program=$(realpath "$1")
cd "$(dirname "$0")/../.."
readonly program page=docs/results.md which=${2:-quick}
PATH=$(dirname "$program"):$PATH # for the rows that run a recipe
# shellcheck disable=SC2016 # the backquotes are Markdown's
readonly row='`([^`]*--where[^`]*)` \| ([0-9,]+) of ([0-9,]+) \| (quick|[0-9.,]+) \|$'

search() {
    "$program" search --show 0 "$@"
}

declare -i ran=0 failed=0
while IFS= read -r line; do
    if ! [[ $line =~ $row ]]; then
        echo "FAILED: this row has no counts or no time: $line" >&2
        failed+=1
        continue
    fi
    arguments=${BASH_REMATCH[1]} found=${BASH_REMATCH[2]//,/} total=${BASH_REMATCH[3]//,/}
    [[ $which == all || ${BASH_REMATCH[4]} == quick ]] || continue
    said=$(eval "search $arguments" </dev/null) || said="status $?: $said"
    if [[ $said != "$total instance"*": $found found, "*" 0 unknown, 0 failed"* ]]; then
        echo "FAILED: $arguments: the page has $found of $total, but: $said" >&2
        failed+=1
    fi
    ran+=1
done < <(grep -e '^|.*--where' "$page")
echo "$ran rows run, $failed failed"
((ran > 0 && failed == 0))
