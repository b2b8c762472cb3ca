/* From a part that is a no to a minimal one. */
#ifndef HD_FRONTEND_EXPLAIN_SHRINK_H
#define HD_FRONTEND_EXPLAIN_SHRINK_H

#include "frontend/explain/parts.h"

/* `*no` is the result for `kept`. Deletes items of the first `kinds` kinds while the answer stays
 * no, and updates both. Says whether every further sound deletion was shown to give a yes. */
bool hd_parts_shrink(hd_parts *parts, bool *kept, hd_result **no, int kinds);

#endif
