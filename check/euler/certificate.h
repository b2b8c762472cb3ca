#ifndef HD_CHECK_EULER_CERTIFICATE_H
#define HD_CHECK_EULER_CERTIFICATE_H

#include "base/outcome.h"
#include "instances/hypergraph/hypergraph.h"

/* HD_YES if the evidence for a no holds, HD_NO if it is refused, and HD_UNKNOWN if there is none or
 * the budget ends. */
hd_answer hd_check_euler_certificate(const json_t *certificate, const hd_hypergraph *hypergraph,
                                     hd_budget *budget, hd_error *why);

#endif
