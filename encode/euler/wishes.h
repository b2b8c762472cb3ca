/* Further clauses that ask for a good-looking gluing. A drawable cluster need not meet them, so a
 * formula that has them gives no no. */
#ifndef HD_ENCODE_EULER_WISHES_H
#define HD_ENCODE_EULER_WISHES_H

#include "encode/cnf/cnf.h"
#include "encode/euler/crossings.h"

/* Each face borders on one in a curve more, and on one in a curve fewer, if the cluster has such
 * faces. Convex curves mostly do that, and winding ones do not. */
void hd_encode_monotone(hd_cnf *cnf, const hd_crossings *crossings);

/* One rotation takes each curve to the next. False, with nothing added, if no cyclic order of the
 * curves keeps the faces, or if there are too many orders to try. */
bool hd_encode_rotation(hd_cnf *cnf, const hd_crossings *crossings);

#endif
