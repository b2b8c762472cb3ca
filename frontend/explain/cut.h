/* How a stored part lies in its input. `listed` is the note's list of the sets that are kept or, if
 * not `lists_kept`, dropped. */
#ifndef HD_FRONTEND_EXPLAIN_CUT_H
#define HD_FRONTEND_EXPLAIN_CUT_H

#include "frontend/explain/parts.h"

/* Whether the list agrees with the part, as far as that can be told without the input. */
bool hd_cut_fits_part(const hd_parts *part, const json_t *listed, bool lists_kept, hd_error *why);

/* Reads the note's "input", and refuses one that asks another question than the part. */
bool hd_cut_read_input(hd_parts *input, const json_t *json, const hd_result *part, hd_error *why);
/* A new array of the input's items that make exactly the part, or NULL. A list of dropped sets
 * must be all that is missing. */
bool *hd_cut_locate(const hd_parts *input, const hd_parts *part, const json_t *listed,
                    bool lists_kept, hd_error *why);
/* Whether sound deletions lead from the input to what is kept. */
bool hd_cut_is_sound(const hd_parts *input, const bool *kept, hd_budget *budget, hd_error *why);

#endif
