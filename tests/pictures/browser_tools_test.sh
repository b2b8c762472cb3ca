#!/usr/bin/env bash
# Moves a real pointer over the HTML page in headless Chromium, which is driven through a pipe.
set -euo pipefail
readonly hyperdraw=$1
work=$(mktemp -d)
browser=
trap '[[ -z $browser ]] || { kill "$browser"; wait "$browser"; } || true; rm -rf "$work"' EXIT
cd "$work"

fail() {
    echo "FAILED: $*" >&2
    exit 1
}

cat >sets.hg <<'END'
Left: a b c
"</script><script>document.title='run'</script>": c "<img src=x onerror=\"document.title='run'\">"
Far: Ελλάδα
END
"$hyperdraw" render sets.hg -o sets.html
printf 'A: ant bee cat\nB: cat dog\n' >zones.hg
"$hyperdraw" solve compact --zones zones.hg -o zones.html >/dev/null

program=$(command -v chromium-headless-shell || command -v chromium)
flags=(--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking
    --disable-component-update --disable-sync --remote-debugging-pipe "--window-size=1000,800")
((EUID != 0)) || flags+=(--no-sandbox)
mkfifo commands replies
"$program" "${flags[@]}" --user-data-dir="$work/profile" about:blank 3<commands 4>replies 2>log &
browser=$!
exec 3>commands 4<replies

# await PATTERN: reads messages into `reply` until one matches.
await() {
    while IFS= read -r -d '' -t 120 -u 4 reply; do
        [[ $reply != *'"Runtime.exceptionThrown"'* && $reply != *'"Log.entryAdded"'* ]] || fail "$reply"
        [[ $reply != *"$1"* ]] || return 0
    done
    fail "the browser did not answer: $(tail -n 5 log)"
}

# send METHOD PARAMETERS
id=0 session=
send() {
    printf '{"id":%d,%s"method":"%s","params":{%s}}\0' $((++id)) "$session" "$1" "$2" >&3
    await "{\"id\":$id,"
    [[ $reply != *'"error":'* && $reply != *'"exceptionDetails"'* ]] || fail "$1: $reply"
}

# Sets `value` to the string under that key in the reply.
take() {
    [[ $reply =~ \"$1\":\"([^\"]*)\" ]] || fail "no $1 in $reply"
    value=${BASH_REMATCH[1]}
}

evaluate() {
    send Runtime.evaluate "\"expression\":\"$1\",\"awaitPromise\":true"
    take value
}

# mouse EVENT SELECTOR: at the middle of that element.
mouse() {
    evaluate "(b => [b.x + b.width / 2, b.y + b.height / 2].join(' '))(document.querySelector('$2').getBoundingClientRect())"
    send Input.dispatchMouseEvent \
        "\"type\":\"$1\",\"x\":${value% *},\"y\":${value#* },\"button\":\"left\",\"clickCount\":1"
}

# expect SETS ELEMENTS STATUS: what is shown at full strength, and how the line of text starts.
expect() {
    local lit="k => [...new Set([...document.querySelectorAll('[data-' + k + ']')]"
    lit+=".filter(i => getComputedStyle(i).opacity == 1 && !i.style.stroke).map(i => i.dataset[k]))].sort()"
    evaluate "['set', 'element'].map($lit).join(' ') + ' ' + document.getElementById('status').textContent"
    [[ $value == "$1 $2 $3"* ]] || fail "expected $1 $2 $3, but the page has $value"
}

send Target.createTarget '"url":"about:blank"'
take targetId
send Target.attachToTarget "\"targetId\":\"$value\",\"flatten\":true"
take sessionId
session="\"sessionId\":\"$value\","
for domain in Page Runtime Log; do send "$domain.enable" ''; done

visit() {
    send Page.navigate "\"url\":\"file://$work/$1\""
    evaluate "new Promise(done => document.readyState == 'complete' ? done('') : onload = () => done(''))"
}

visit sets.html
expect 0,1,2 0,1,2,3,4 'Point at'
mouse mouseMoved 'text[data-set=\\\"0\\\"]'
expect 0 0,1,2 'Left holds a, b, c'
mouse mouseMoved 'circle[data-element=\\\"2\\\"]'
expect 0,1 2 "c is in Left, </script><script>document.title='run'</script>"
mouse mouseMoved '#status'
expect 0,1,2 0,1,2,3,4 'Point at'

for event in mouseMoved mousePressed mouseReleased; do mouse "$event" 'text[data-set=\\\"1\\\"]'; done
mouse mouseMoved 'circle[data-element=\\\"0\\\"]'
expect 1 2,3 "</script><script>document.title='run'</script> holds c, <img"
for event in mouseMoved mousePressed mouseReleased; do mouse "$event" '#status'; done
expect 0,1,2 0,1,2,3,4 'Point at'

evaluate "[document.title, document.images.length, performance.getEntriesByType('resource').length].join()"
[[ $value == 'A subset-based drawing,0,0' ]] || fail "a name was run, or a file was loaded: $value"

visit zones.html
mouse mouseMoved 'text[data-element=\\\"0\\\"]'
expect 0 0 '2 in just A'
evaluate "document.getElementById('contents').textContent.split(/\\\\s/).join()"
[[ $value == ant,bee ]] || fail "the zone lists $value"
evaluate "document.getElementById('search').focus() ?? ''"
send Input.insertText '"text":"CA"'
expect 0,1 2 'cat is in A, B'
