#!/bin/bash
# encode, decode and --external for lines, through the real z3 and cvc5 programs.
set -euo pipefail
readonly hyperdraw=$1
folder=$(mktemp -d)
readonly folder formula=$folder/formula.smt2 result=$folder/result.json
trap 'rm -r "$folder"' EXIT

fail() {
    echo "$*" >&2
    exit 1
}

expect() {
    grep -qF "$1" "$result" || fail "no word of $1 in: $(cat "$result")"
}

# round_trip SOLVER ANSWER INSTANCE [FLAG...]
round_trip() {
    local source=$3
    if [[ $source != @* ]]; then
        source=$folder/instance.hg
        tr ';' '\n' <<<"$3" >"$source"
    fi
    "$hyperdraw" encode lines --layout plain "${@:4}" "$source" -o "$formula"
    # After unsat, both programs complain of the request for values.
    "$1" "$formula" >"$folder/model" 2>/dev/null || true
    "$hyperdraw" decode "$formula" "$folder/model" --json >"$result"
    expect "\"answer\": \"$2\""
}

for solver in z3 cvc5; do
    round_trip $solver yes @pappus
    round_trip $solver no @fano
    expect '"trusts": ["external"]'
    round_trip $solver no @non-pappus
    round_trip $solver yes 'a b c; c d; e' --plain
    round_trip $solver yes 'a b; b c; c d; d a' --crossing-free
    round_trip $solver no 'a b; a c; a d; b c; b d; c d' --crossing-free
    "$hyperdraw" solve lines @fano --bends 1 --layout plain --external $solver --json >"$result"
    expect '"answer": "yes"'
done
round_trip z3 no @moebius-kantor
round_trip z3 no 'a b c; b c d' --plain
round_trip z3 no 'a b; b c; d e' --crossing-free
round_trip z3 yes @perles --matroid
expect '"poly"'
"$hyperdraw" check "$result" >/dev/null

# refused MODEL COMPLAINT
refused() {
    local status=0
    echo "$1" >"$folder/model"
    "$hyperdraw" decode "$formula" "$folder/model" 2>"$result" || status=$?
    [[ $status == 2 ]] || fail "status $status for the model $1"
    expect "$2"
}

round_trip z3 yes 'a b c'
readonly first_two='(x0 0) (y0 0) (w0 1) (x1 1) (y1 0) (w1 1)'
refused "sat ($first_two (x2 0) (y2 1) (w2 1))" 'not a drawing'
refused "sat ($first_two (x2 2) (y2 0) (w2 2))" 'not a drawing'
refused "sat ($first_two (x2 0) (y2 0) (w2 0))" 'not a drawing'
refused "sat ($first_two (x2 2) (y2 0))" 'no value for w2'

# The root of 2 as cvc5 writes it, as Yices does, and in SMT-COMP's other form.
for root in '(_ real_algebraic_number <1*x^2 + (-2), (5/4, 3/2)>)' \
    '(root-of-with-interval (coeffs (- 2) 0 1) (/ 5.0 4.0) 1.5)' \
    '(root-of-with-ordering (coeffs (- 2) 0 1) 1)'; do
    echo "sat ($first_two (x2 $root) (y2 0) (w2 1))" >"$folder/model"
    "$hyperdraw" decode "$formula" "$folder/model" --json >"$result"
    expect '"poly"'
done
refused "sat ($first_two (x2 (root-of-with-interval (coeffs (- 2) 0 1) (- 2.0) 2.0)) (y2 0) (w2 1))" \
    'no value for x2'

# The 10_3 configuration has no complex drawing either, and the Möbius-Kantor one has.
for no in '1 2 3; 1 4 5; 1 6 7; 2 4 8; 2 5 0; 3 6 8; 3 7 0; 4 6 9; 5 7 9; 8 9 0' \
    '1 2 3; 3 5 8; 6 7 8; 1 4 6; 1 5 7; 3 4 7; 2 4 8; 2 5 6'; do
    "$hyperdraw" solve lines - <<<"$no" >"$result"
    expect 'real solution that is not degenerate'
done

! "$hyperdraw" encode lines @fano --bends 1 -o "$formula" 2>"$result" || fail "bends were encoded"
expect 'no single formula'
