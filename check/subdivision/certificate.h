/* Judges the evidence that there is no subdivision drawing. */
#ifndef HD_CHECK_SUBDIVISION_CERTIFICATE_H
#define HD_CHECK_SUBDIVISION_CERTIFICATE_H

#include "base/drawings/faces.h"
#include "base/outcome.h"
#include "instances/hypergraph/hypergraph.h"

/* HD_YES if it holds, HD_NO if it is refused, and HD_UNKNOWN if there is nothing to judge. */
hd_answer hd_check_no_subdivision(const json_t *certificate, const hd_hypergraph *hypergraph,
                                  hd_regions asked, hd_budget *budget, hd_error *why);

#endif
