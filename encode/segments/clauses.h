/* A segment drawing's conditions, as clauses over an order type. Every drawing gives a model, so
 * "unsatisfiable" is a no; a model still has to be realised with straight lines. */
#ifndef HD_ENCODE_SEGMENTS_CLAUSES_H
#define HD_ENCODE_SEGMENTS_CLAUSES_H

#include "encode/algebra/chirotope.h"
#include "encode/segments/tracks.h"

/* Adds the chirotope too. With too many vertices it sets `cnf->too_large`. */
void hd_encode_segments(hd_cnf *cnf, hd_chirotope *chirotope, const hd_tracks *tracks, bool strict);

#endif
