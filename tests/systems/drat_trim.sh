#!/usr/bin/env bash
# Gives the proofs that `check --extract` writes to drat-trim, which Debian has from 13 on.
set -euo pipefail
program=$(realpath "$1")
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

fail() {
    echo "FAILED: $*" >&2
    exit 1
}

verifies() {
    drat-trim "$1" "$2" >said || true
    grep -q 's VERIFIED' said
}

declare -i proofs=0 needed=0
: >empty.drat
while read -ra arguments; do
    rm -f part.*
    "$program" solve "${arguments[@]}" --method sat --proof no.proof >said </dev/null
    "$program" check no.proof --extract part >said 2>&1 || fail "$(cat said)"
    [[ -e part.1.cnf ]] || fail "${arguments[*]} gave no clausal proof"
    for formula in part.*.cnf; do
        verifies "$formula" "${formula%cnf}drat" || fail "${arguments[*]}: $(tail -n 5 said)"
        verifies "$formula" empty.drat || needed+=1
        proofs+=1
    done
done <<'END'
zykov @k5
zykov @k33 --solver picosat
support @k5
support @k33 --solver z3
simple @k33
compact @k5
lines @fano
segments @fano
END
((needed > 0)) || fail "drat-trim accepted an empty proof of every formula"
echo "drat-trim verified $proofs proofs; $needed of the formulas it refuses with an empty one."
