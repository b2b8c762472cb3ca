/* How far a net is from round curves that cross at right angles and leave room in every face. */
#ifndef HD_DECODE_EULER_STRAIN_H
#define HD_DECODE_EULER_STRAIN_H

#include "decode/euler/net.h"

/* Moves the nodes to lessen that, and keeps the net plane. `wishes` has for each face the radius of
 * the disc that it should hold, from 1 up. False if the net was not plane to begin with. */
bool hd_net_relax(hd_net *net, const double *wishes, int steps, hd_budget *budget);

#endif
