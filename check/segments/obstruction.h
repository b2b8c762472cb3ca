/* The judge of the obstructions that the direct algorithms for segments name.
 *
 * A certificate is {"obstruction": NAME, "core": [hyperedge index, ...], "vertices": [name, ...]}.
 * Each obstruction rules out a representation of its core, and so of any hypergraph that holds it:
 * dropping hyperedges from a representation leaves one. */
#ifndef HD_CHECK_SEGMENTS_OBSTRUCTION_H
#define HD_CHECK_SEGMENTS_OBSTRUCTION_H

#include "base/options.h"
#include "base/outcome.h"
#include "instances/hypergraph/hypergraph.h"

/* HD_YES if the obstruction holds, HD_NO if it is refused, HD_UNKNOWN if the certificate has no
 * "obstruction". Reads `strict` and `crossing_free`. */
hd_answer hd_check_segment_obstruction(const json_t *certificate, const hd_hypergraph *hypergraph,
                                       const hd_options *options, hd_error *why);

#endif
