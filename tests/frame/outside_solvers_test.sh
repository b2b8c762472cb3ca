#!/usr/bin/env bash
# encode, decode and --external with the real solvers' programs, and the program within pipes.
set -euo pipefail
readonly hyperdraw=$1
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

fail() {
    echo "FAILED: $*" >&2
    exit 1
}

# expect STATUS PATTERN ARGUMENT...
expect() {
    local status=0
    "$hyperdraw" "${@:3}" >said 2>&1 || status=$?
    if ((status != $1)) || ! grep -q -- "$2" said; then
        fail "hyperdraw ${*:3}: wanted $1 and '$2', got $status and: $(head -c 600 said)"
    fi
}

# Writes the file `model`. The solvers' exit statuses are their answers.
run_solver() {
    case $1 in
    minisat) minisat "$2" model >/dev/null ;;
    z3) z3 -dimacs -model "$2" >model ;;
    *) "$1" "$2" >model ;;
    esac || true
}

# The incidence graph is a cube, which no reduction shrinks.
printf 'Zoë: "a  b" c d\n"a  b" c e\n"a  b" d e\nc d e\n' >yes.hg
"$hyperdraw" encode zykov yes.hg -o yes.cnf
"$hyperdraw" encode zykov @k5 >no.cnf
for solver in cadical picosat minisat z3; do
    run_solver "$solver" no.cnf
    expect 0 '^no: ' decode no.cnf model
    run_solver "$solver" yes.cnf
    expect 10 '^yes: ' decode yes.cnf model -o yes.json -o yes.svg --sat-exit-codes
    expect 0 '^valid' check yes.json
done
grep -q '"a  b"' yes.json || fail "a name did not survive the formula"

for command in cadical picosat 'minisat {in} {out}' 'z3 -dimacs -model'; do
    expect 0 '^yes: ' solve compact yes.hg --method sat --external "$command"
    expect 0 '^no: .*external' solve zykov @k5 --method sat --external "$command"
done

# Glucose's result file is MiniSat's without the line SAT.
run_solver minisat yes.cnf
tail -n +2 model >bare
expect 0 '^yes: ' decode yes.cnf bare
expect 2 'no answer' decode yes.cnf - <<<'20'

# A solver of the wrong language.
expect 2 'needs an SMT solver' solve lines @fano --method sat --external cadical
expect 2 'needs a SAT solver' solve segments @fano --external 'z3 -smt2'
expect 2 'needs a SAT solver' solve segments @fano --external false

"$hyperdraw" encode lines - <<<"a b c; c d e" -o yes.smt2
"$hyperdraw" encode lines @fano -o no.smt2
z3 yes.smt2 >model || true
expect 0 '^yes: ' decode yes.smt2 model -o lines.json
expect 0 '^valid' check lines.json
z3 no.smt2 >model || true
expect 0 '^no: ' decode no.smt2 model
expect 2 'end the name in .smt2' encode lines @fano -o no.cnf

# What must not be taken for an answer.
run_solver cadical yes.cnf
expect 2 'does not satisfy\|outside the formula' decode no.cnf model
expect 2 'not a formula from' decode model yes.cnf
sed '/^v/s/ \([0-9]*[1-9]\)/ -\1/g' model >all-false
expect 2 'does not satisfy' decode yes.cnf all-false
expect 2 'no answer' decode yes.cnf /dev/null
cat model - <<<'s UNSATISFIABLE' >both
expect 2 'a second, different answer' decode yes.cnf both
expect 3 '^unknown: ' decode yes.cnf - <<<'s UNKNOWN'
head -n -2 yes.cnf >cut.cnf
expect 2 'ends after' decode cut.cnf model
sed '$s/.*/0/' yes.cnf >changed.cnf
run_solver cadical changed.cnf
expect 3 'was changed' decode changed.cnf model
sed 's/$/\r/' no.cnf >windows.cnf
expect 0 '^no: ' decode windows.cnf - <<<$'s UNSATISFIABLE\r'
sed 's/$/ \t/' no.cnf >padded.cnf
expect 0 '^no: ' decode padded.cnf - <<<'s UNSATISFIABLE'
"$hyperdraw" solve support @k5 --method sat --proof k5.proof >said
sed 's/$/ \t\r/' k5.proof >padded.proof
expect 0 '^valid' check padded.proof
sed '2s/$/ remark/' k5.proof >marred.proof
expect 2 '^marred.proof:2: not valid JSON' check marred.proof

# Pipes.
expect 0 '^yes: ' solve zykov - <yes.hg
expect 2 '<stdin>:1: the input is empty' solve zykov - </dev/null
planar=$(nauty-geng -q 6 | "$hyperdraw" batch zykov - --jobs 2 | grep -c '"answer": "yes"')
((planar == 142)) || fail "$planar graphs on six vertices are planar, not 142"
! "$hyperdraw" solve zykov yes.hg >/dev/full 2>said || fail "a full disk went unnoticed"
grep -q 'cannot write' said || fail "a full disk is not named"

# A batch answers each line before it has the next, so that a program can talk to it.
for jobs in 1 2; do
    coproc talk { "$hyperdraw" batch zykov - --jobs "$jobs"; }
    requests=${talk[1]}
    echo 'a b' >&"$requests"
    read -r -t 600 reply <&"${talk[0]}" || fail "no reply with $jobs jobs while the input is open"
    [[ $reply == *'"yes"'* ]] || fail "the reply is $reply"
    exec {requests}>&-
    wait
done
