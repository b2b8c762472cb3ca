/* The second route to a no, which shares no reasoning with the algebra: every set of points has an
 * order type, so a problem whose collinearities no order type has cannot be realised. The converse
 * fails, as for the non-Pappus configuration. */
#ifndef HD_SOLVERS_ALGEBRA_ORDER_TYPE_H
#define HD_SOLVERS_ALGEBRA_ORDER_TYPE_H

#include "encode/algebra/incidence.h"
#include "solvers/backends/sat.h"

/* Starts zeroed, and must not be moved once used. */
typedef struct {
    hd_cnf cnf;
    hd_sat *sat;
    bool useless; /* the formula is satisfiable or too large */
} hd_order_type;

/* Goes on with the search for so many conflicts. All calls take the same closed problem. */
bool hd_order_type_refutes(hd_order_type *search, const hd_incidence *incidence, int conflicts,
                           const hd_options *options, hd_budget *budget);
void hd_order_type_clear(hd_order_type *search);

#endif
