#include "solvers/paint/search.h"

enum { CONFLICTS_A_ROUND = 20 }; /* what a round of cuts is reckoned to cost */

hd_sat_status hd_paint_search_run(hd_paint_search *search, int effort, const hd_options *options,
                                  hd_budget *budget, hd_error *error)
{
    if (!search->sat) {
        search->sat = hd_sat_new(&search->formula.cnf, options, budget);
        hd_sat_prefer_false(search->sat);
        if (!search->formula.cnf.too_large && !hd_budget_spent(budget))
            hd_encode_paint_cuts(&search->formula, NULL);
    }
    for (int left = effort; left > 0; left -= CONFLICTS_A_ROUND) {
        const hd_sat_status status =
            hd_sat_solve(search->sat, &(hd_sat_call){.conflicts = effort}, error);
        if (status != HD_SAT_SATISFIABLE ||
            !hd_encode_paint_cuts(&search->formula, hd_sat_model(search->sat)))
            return status;
    }
    return HD_SAT_PAUSED;
}

void hd_paint_search_clear(hd_paint_search *search)
{
    hd_sat_free(search->sat);
    hd_paint_formula_clear(&search->formula);
    *search = (hd_paint_search){0};
}
