/* A drawing of a gluing with smooth, round curves. */
#ifndef HD_DECODE_EULER_SMOOTH_H
#define HD_DECODE_EULER_SMOOTH_H

#include "decode/euler/shape.h"
#include "encode/euler/crossings.h"

/* `wishes` is as for hd_net_relax. False, with the shape unset, if no plane start is found. The
 * shape is valid unless rounding spoils it, so judge it. */
bool hd_euler_smooth(hd_euler_shape *shape, const hd_cluster *cluster, const hd_gluing *gluing,
                     const double *wishes, hd_budget *budget);

#endif
