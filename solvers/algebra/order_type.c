#include "solvers/algebra/order_type.h"

#include "encode/algebra/chirotope.h"
#include "encode/cnf/witness.h"

enum { MOST_POINTS = 28 }; /* half a million clauses */

static void encode(hd_cnf *cnf, const hd_incidence *incidence)
{
    hd_chirotope chirotope;
    hd_chirotope_encode(&chirotope, cnf, incidence->point_count);
    hd_cnf_witness(cnf, "incidence", NULL, 0);
    for (int line = 0; line < incidence->line_count; line++) {
        const int a = incidence->points_on[line].at[0], b = incidence->points_on[line].at[1];
        for (int point = 0; point < incidence->point_count; point++) {
            const hd_relation relation = hd_incidence_relation(incidence, line, point);
            if (relation != HD_FREE && point != a && point != b)
                HD_CLAUSE(cnf, (relation == HD_ON ? 1 : -1) *
                                   hd_chirotope_collinear(&chirotope, a, b, point));
        }
    }
    hd_chirotope_break_projective_symmetry(cnf, &chirotope, 0, 1);
}

bool hd_order_type_refutes(hd_order_type *search, const hd_incidence *incidence, int conflicts,
                           const hd_options *options, hd_budget *budget)
{
    if (search->useless || incidence->point_count < 3 || incidence->point_count > MOST_POINTS)
        return false;
    if (!search->sat) {
        search->cnf.witnessed = options->certify;
        encode(&search->cnf, incidence);
        search->sat = hd_sat_new(&search->cnf, options, budget);
    }
    const hd_sat_status status =
        hd_sat_solve(search->sat, &(hd_sat_call){.conflicts = conflicts}, NULL);
    search->useless = status != HD_SAT_PAUSED;
    return status == HD_SAT_UNSATISFIABLE;
}

void hd_order_type_clear(hd_order_type *search)
{
    if (search->sat)
        hd_sat_free(search->sat);
    hd_cnf_clear(&search->cnf);
}
