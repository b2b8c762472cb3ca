/* Inductively pierced clusters: those that grow from one circle by adding small ones, each across
 * one curve or round a crossing of two. */
#ifndef HD_SOLVERS_EULER_PIERCING_H
#define HD_SOLVERS_EULER_PIERCING_H

#include "instances/euler/description.h"

/* A new list of the curves in such an order, or an empty one if there is none. */
hd_ints hd_piercing_order(const hd_cluster *cluster);

#endif
