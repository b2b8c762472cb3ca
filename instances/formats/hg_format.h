/* The native text of hypergraphs, described in docs/formats.md. */
#ifndef HD_INSTANCES_FORMATS_HG_FORMAT_H
#define HD_INSTANCES_FORMATS_HG_FORMAT_H

#include "instances/hypergraph/hypergraph.h"

/* Adds the source's vertices and hyperedges to an empty hypergraph. */
bool hd_hg_read(hd_hypergraph *hypergraph, hd_source *source, hd_error *error);

/* Whether the name looks like another notation's operator or comment, as in `a + b => c`. */
bool hd_hg_is_punctuation(const char *name);

/* Appends text that reads back as the same named vertices and the same hyperedges. With
 * `one_line` it is a line for `batch`, without its line break. */
void hd_hg_write(hd_text *text, const hd_hypergraph *hypergraph, bool one_line);

#endif
