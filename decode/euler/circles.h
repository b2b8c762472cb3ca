/* Circles for an inductively pierced cluster. */
#ifndef HD_DECODE_EULER_CIRCLES_H
#define HD_DECODE_EULER_CIRCLES_H

#include "decode/euler/shape.h"
#include "instances/euler/description.h"

/* Adds the circles in an order of hd_piercing_order. False, with the shape empty, if one finds no
 * place, as when three would pierce the two crossings of a pair; or if the budget ends. */
bool hd_euler_circles(hd_euler_shape *shape, const hd_cluster *cluster, const hd_ints *order,
                      hd_budget *budget);

#endif
