#!/usr/bin/env bash
# Writes the reduction of Theorem 17 of "Representing Hypergraphs by Point-Line Incidences" with
# plain Pappus gadgets, which mends the degree in its Theorem 10; see ../results.md.
#
#     plain-gadgets.sh --lines 5 | hyperdraw search - --where 'rank>3 or max-degree>10'
#
# The arguments go to `hyperdraw gen from-pseudolines`. The vertices that extend a gadget are the
# only ones of degree 2, so leaving those out gives the plain gadget back.
set -euo pipefail
hyperdraw gen from-pseudolines --theorem 17 "$@" | awk -F '; *' '{
    split("", degree)
    for (e = 1; e <= NF; e++)
        for (i = split($e, member, " "); i > 0; i--)
            degree[member[i]]++
    for (e = 1; e <= NF; e++) {
        size = split($e, member, " ")
        for (i = 1; i <= size; i++)
            if (degree[member[i]] != 2)
                printf " %s", member[i]
        printf "%s", (e < NF ? ";" : "\n")
    }
}'
