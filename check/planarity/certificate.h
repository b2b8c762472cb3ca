/* The judge of a no for `zykov` and `directed`. */
#ifndef HD_CHECK_PLANARITY_CERTIFICATE_H
#define HD_CHECK_PLANARITY_CERTIFICATE_H

#include "base/outcome.h"
#include "instances/planarity/graph.h"

/* HD_YES if the certificate holds, HD_NO if it is refused, HD_UNKNOWN if it has no evidence. */
hd_answer hd_check_planarity_certificate(const json_t *certificate, const hd_planarity_graph *links,
                                         hd_budget *budget, hd_error *why);

#endif
