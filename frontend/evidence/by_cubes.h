/* One clausal proof, made on several cores. A search that split its formula leaves the ladders of
 * solvers/backends/cubes.h in it, as lines `c ladder VARIABLE...`. They are no part of the
 * evidence. */
#ifndef HD_FRONTEND_EVIDENCE_BY_CUBES_H
#define HD_FRONTEND_EVIDENCE_BY_CUBES_H

#include "base/budget.h"
#include "base/json.h"
#include "base/text.h"
#include "base/vector.h"

/* Takes those lines out of the refutation's formula, and returns them as new lists. */
hd_lists hd_take_ladders(json_t *refutation);

/* As hd_trim_proof, but it makes the proof too. Fails, and appends nothing, unless every cube is
 * refuted within the budget. The memory of the programs that it starts is not watched. */
bool hd_prove_by_cubes(hd_text *trimmed, hd_ints *core, const char *formula,
                       const hd_lists *ladders, int jobs, hd_budget *budget);

#endif
