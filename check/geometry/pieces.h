/* Segments, rays and lines through two sites, and how they meet. */
#ifndef HD_CHECK_GEOMETRY_PIECES_H
#define HD_CHECK_GEOMETRY_PIECES_H

#include "check/geometry/sites.h"

typedef struct {
    int low, high;   /* two sites on it, low < high */
    int first, last; /* the range of site numbers that it spans; an open end is -1 or INT_MAX */
    int bottom, top; /* a range of heights that holds it */
    int edge;        /* whose curve it belongs to */
} hd_piece;

/* The piece through two distinct sites, which ends at each of them or runs on for ever. */
hd_piece hd_piece_new(const hd_sites *sites, int p, bool ends_at_p, int q, bool ends_at_q,
                      int edge);

bool hd_piece_holds(hd_sites *sites, const hd_piece *piece, int site);
/* Whether the two share more than one point. Quicker than hd_pieces_meet. */
bool hd_pieces_overlap(hd_sites *sites, const hd_piece *s, const hd_piece *t);
/* Whether the two share a point. */
bool hd_pieces_meet(hd_sites *sites, const hd_piece *s, const hd_piece *t);

#endif
