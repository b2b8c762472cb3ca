/* Nearly any text is valid native text, so what was read may not be what its author meant. */
#ifndef HD_INSTANCES_FORMATS_DOUBTS_H
#define HD_INSTANCES_FORMATS_DOUBTS_H

#include "instances/formats/reader.h"

/* Before a text is taken as native without the user's saying so: fails if another reading is far
 * likelier. Like the notes below, the fault names the option for that reading. */
bool hd_check_native_text(const hd_source *source, hd_error *error);
/* After it was read. `is_named` if its ending or its first line calls it native. */
void hd_note_other_notation(const hd_hypergraph *hypergraph, hd_source *source, bool is_named);
/* Triples that share two points are no lines, but may be a matroid's bases. */
void hd_note_overlapping_triples(const hd_hypergraph *hypergraph, hd_source *source);

#endif
