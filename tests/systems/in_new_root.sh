#!/usr/bin/env bash
# in_new_root.sh SUITE [ROOT]: runs the README's two commands on a copy of this tree in a minimal
# Debian, and then drat-trim. A ROOT that is named is kept, and used again the next time.
set -euo pipefail
readonly suite=$1 mark=.hyperdraw-test-root
tree=$(realpath "$(dirname "$0")/../..")
root=${2-}
if [[ -z $root ]]; then
    root=$(mktemp -d "${TMPDIR:-/var/tmp}/hyperdraw-$suite-XXXXXX")
    trap 'rm -rf --one-file-system "$root"' EXIT
    chmod 755 "$root"
fi

if [[ ! -e $root/$mark || $(<"$root/$mark") != "$suite" ]]; then
    if [[ -n $(ls -A "$root" 2>/dev/null) ]]; then
        echo "$root is neither empty nor a root for $suite from an earlier run." >&2
        exit 2
    fi
    echo "Making a minimal $suite in $root"
    unshare --mount debootstrap --variant=minbase "$suite" "$root" ${MIRROR:+"$MIRROR"} |
        sed -n '/^[EW]:/p'
    echo "$suite" >"$root/$mark"
fi

# The copy keeps the files' times, so a second run builds only what has changed.
mkdir -p "$root/hyperdraw"
find "$root/hyperdraw" -mindepth 1 -maxdepth 1 ! -name build -exec rm -rf {} +
tar -C "$tree" --exclude=./.git --exclude=./build --exclude='./build-*' -c . |
    tar -C "$root/hyperdraw" -x
cp /etc/resolv.conf /etc/hosts "$root/etc/"

# In namespaces of their own, the mounts and the processes end with the run.
# shellcheck disable=SC2016 # for the inner shell
unshare --mount --pid --kill-child bash -ec '
    mount --rbind /dev "$1/dev"
    mount -t proc proc "$1/proc"
    chroot "$1" env -i HOME=/root PATH=/usr/sbin:/usr/bin:/sbin:/bin \
        ${http_proxy:+"http_proxy=$http_proxy"} bash -ec "$2"
    exit' - "$root" '
    cd /hyperdraw
    ./build.sh demo
    ./build.sh test
    DEBIAN_FRONTEND=noninteractive apt-get install -y -qq drat-trim >/dev/null
    tests/systems/drat_trim.sh build/hyperdraw'
echo "All passed on $suite."
