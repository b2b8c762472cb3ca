/* A drawing of a gluing that is always valid, and has no other merit. */
#ifndef HD_DECODE_EULER_PLAIN_H
#define HD_DECODE_EULER_PLAIN_H

#include "decode/euler/shape.h"
#include "encode/euler/crossings.h"

/* The cluster has several curves. Time: linear in the crossings. */
hd_euler_shape hd_euler_plain(const hd_cluster *cluster, const hd_gluing *gluing);

#endif
