/* A result's `part`: what was kept of the input, as JSON and in a sentence. */
#ifndef HD_FRONTEND_EXPLAIN_NOTE_H
#define HD_FRONTEND_EXPLAIN_NOTE_H

#include "frontend/explain/parts.h"

/* `no` is the result for what is kept. */
json_t *hd_explanation_note(const hd_parts *parts, const bool *kept, const hd_result *no,
                            bool minimal);
json_t *hd_relaxation_note(const hd_parts *parts, const bool *kept, bool least);

#endif
