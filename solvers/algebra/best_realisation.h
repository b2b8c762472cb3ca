/* Keeps the best exact realisation among the parametrisations that it is offered: a rational one
 * before an irrational one, and then the clearest. */
#ifndef HD_SOLVERS_ALGEBRA_BEST_REALISATION_H
#define HD_SOLVERS_ALGEBRA_BEST_REALISATION_H

#include "solvers/algebra/parametrisation.h"
#include "solvers/backends/smt.h"

typedef struct {
    const hd_incidence *incidence;
    hd_sign_conditions signs; /* not owned; every kept realisation meets them */
    double polish;            /* the effort on looks; 1 is about a millisecond for ten points */
    bool wants_rational;
    hd_random *random;

    hd_real_point *points; /* owned, or NULL; those on the horizon have their direction */
    int degree;            /* of the field of the coordinates */
    double cost;
} hd_best_realisation;

static inline bool hd_best_realisation_has_any(const hd_best_realisation *best_found)
{
    return best_found->points != NULL;
}

static inline bool hd_best_realisation_is_content(const hd_best_realisation *best_found)
{
    return best_found->points && (best_found->degree == 1 || !best_found->wants_rational);
}

/* Spends that share of the effort on the parametrisation. True if it seems to have a sound member.
 */
bool hd_best_realisation_offer(hd_best_realisation *best_found,
                               const hd_parametrisation *parametrisation, double share);

/* Offers the realisation in a model of encode/algebra/formula.h, and its projective images. Fails
 * if it is not sound. With sign conditions the points are kept as they are, and only those
 * conditions are verified. */
bool hd_best_realisation_offer_model(hd_best_realisation *best_found, const hd_smt_result *model,
                                     hd_budget *budget, hd_error *error);

#endif
