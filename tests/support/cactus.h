/* Cactus plots: for each route, how many instances it decides within so many seconds each. */
#ifndef HD_TESTS_SUPPORT_CACTUS_H
#define HD_TESTS_SUPPORT_CACTUS_H

#include "decode/pictures/scene.h"

typedef HD_VECTOR(double) cactus_times;

/* Adds a plot at a place in a grid of plots. `times` has a list for each route, with the seconds of
 * the instances that it decided; they are sorted. */
void cactus_add(hd_scene *scene, int place, const char *title, cactus_times *times, int route_count,
                int instance_count, double cap);

#endif
