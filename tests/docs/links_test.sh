#!/usr/bin/env bash
# Every link, anchor and picture in the README and the manual resolves, and every file of the manual
# is linked from some page.
set -euo pipefail
cd "$(dirname "$0")/../.."
export LC_ALL=C

prose() {
    awk '/^ *```/ { fenced = !fenced; next } !fenced' "$1"
}

# As GitHub makes them: lower case, without punctuation, and numbered if a heading is repeated.
anchors() {
    prose "$1" | sed -nE 's/^#+ +//p' | tr '[:upper:] ' '[:lower:]-' | tr -cd 'a-z0-9_\n-' |
        awk '{ print $0 (seen[$0] ? "-" seen[$0] : ""); seen[$0]++ }'
}

targets() {
    # shellcheck disable=SC2016 # the backquotes are Markdown's
    prose "$1" | sed 's/`[^`]*`//g' | grep -oE '\]\([^)]*\)|(src|href)="[^"]*"' |
        sed -E 's/^(\]\(|[a-z]+=")//; s/.$//'
}

declare -i links=0 failed=0
declare -A linked

fail() {
    echo "FAILED: $1" >&2
    failed+=1
}

while IFS= read -r page; do
    while IFS= read -r target; do
        [[ $target =~ ^https?: ]] && continue
        links+=1
        path=${target%%#*} file=$page
        [[ -z $path ]] || file=$(realpath -ms --relative-to=. "$(dirname "$page")/$path")
        [[ $file == "$page" ]] || linked[$file]=yes
        if [[ ! -e $file ]]; then
            fail "$page links to $target, but there is no $file"
        elif [[ $target == *'#'* ]] && ! grep -qxFe "${target#*#}" <<<"$(anchors "$file")"; then
            fail "$page links to $target, but $file has no such heading"
        fi
    done < <(targets "$page")
done < <(find README.md docs -name '*.md')

while IFS= read -r file; do
    [[ -v linked[$file] ]] || fail "no page links to $file"
done < <(find docs -type f ! -name CMakeLists.txt)

echo "$links links, $failed failed"
((links > 0 && failed == 0))
