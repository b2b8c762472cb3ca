#!/usr/bin/env bash
# Signals, bad outside solvers, full disks and the stated limits, on the real program.
set -euo pipefail
readonly program=$1
scratch=$(mktemp -d)
readonly scratch
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"
mkdir temporary
export TMPDIR=$scratch/temporary

fail() {
    echo "FAILED: $*" >&2
    exit 1
}

# expect STATUS WORDS ARGUMENT...
expect() {
    local status=0 said
    said=$("$program" "${@:3}" 2>&1) || status=$?
    [[ $status == "$1" && $said == *"$2"* ]] || fail "${*:3} gave status $status: $said"
}

eventually() {
    local -i tries
    for ((tries = 0; tries < 30000; tries++)); do
        "$@" && return
        sleep 0.01
    done
    fail "never true: $*"
}

three_have_started() {
    [[ -f pids && $(wc -l <pids) == 3 ]]
}

all_are_gone() {
    local pid
    while read -r pid; do
        [[ $(ps -o stat= -p "$pid") != [A-Y]* ]] || return 1 # Z is dead, and not yet reaped
    done <pids
    [[ -z $(ls temporary) ]]
}

# A solver that hangs, with one helper in its process group and one that has left it.
cat >hang.sh <<'END'
sleep 3000 &
echo $! >>pids
setsid sh -c 'echo $$ >>pids; exec sleep 3000' &
echo $$ >>pids
wait
END
echo 'a b c; a b c; a b c' >k33.hg
readonly outside=(zykov k33.hg --method sat --external)

# signalled SIGNAL STATUS COMMAND [FLAG...]
signalled() {
    rm -f pids
    "$program" "$3" "${outside[@]}" 'sh hang.sh' "${@:4}" >output 2>&1 &
    local pid=$! status=0
    eventually three_have_started
    kill "-$1" "$pid"
    wait "$pid" 2>/dev/null || status=$?
    [[ $status == "$2" ]] || fail "$3 gave status $status after SIG$1"
    eventually all_are_gone
}

signalled INT 3 solve
grep -q interrupted output || fail "Ctrl-C is not named as the reason"
signalled TERM 143 solve
signalled KILL 137 solve
signalled INT 3 batch --jobs 2
signalled KILL 137 batch --jobs 2

: >pids
expect 3 'time limit' solve "${outside[@]}" 'sh hang.sh' --timeout 0.5
eventually all_are_gone

# shellcheck disable=SC2016 # for the solver's own shell
{
    echo 'kill -SEGV $$' >crash.sh
    echo 'head -c 400000000 /dev/zero | tail -c 400000000 | sleep 3000' >hog.sh
}
expect 2 'ended by a signal: Segmentation fault' solve "${outside[@]}" 'sh crash.sh'
expect 2 'no answer' solve "${outside[@]}" 'echo rubbish'
expect 2 'does not satisfy' solve "${outside[@]}" "sh -c 'echo s SATISFIABLE; echo v 1 0'"
expect 3 'memory limit of 250 MB' solve "${outside[@]}" 'sh hog.sh' --memory 250

# A full disk, and a write that fails half way.
ln -s /dev/full full.json
expect 2 'No space left' solve zykov k33.hg -o full.json
expect 2 'No space left' solve zykov k33.hg --proof /dev/full
"$program" solve zykov k33.hg >/dev/full 2>output && fail "a lost result went unnoticed"
echo old >kept.svg
(
    ulimit -f 1
    expect 2 'File too large' solve zykov k33.hg -o kept.svg
)
[[ $(cat kept.svg*) == old ]] || fail "a failed write left something behind"

# Each limit is named.
truncate -s 1025M huge.hg
expect 2 'file size limit' solve zykov huge.hg
printf '%5000s\n' '' | tr ' ' x >long.hg
expect 2 'name length limit' solve zykov long.hg
printf '%5000s\n' '' | tr ' ' '[' >deep.json
expect 2 'nesting limit' check deep.json
printf 'p hs 20000001 1\n1 2\n' >many.hgr
expect 2 'limit of 20000000' solve zykov many.hgr
for ((i = 0; i < 400; i++)); do
    echo "$i $(((i + 1) % 400)) $(((i + 7) % 400))"
done >wide.hg
expect 2 'formula size limit' encode zykov wide.hg -o wide.cnf
expect 3 'formula size limit' solve zykov wide.hg --method sat
[[ ! -e wide.cnf ]] || fail "a formula over the limit was written"
