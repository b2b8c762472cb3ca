/* What the zones of a hypergraph say of any concrete Euler diagram of it.
 *
 * Two curves cross exactly if all four combinations of in and out occur among the zones, the
 * outside included. A *cluster* is a component of that relation. Drawn alone, it has one face for
 * each trace of a zone on its curves. docs/methods/euler.md has the argument. */
#ifndef HD_INSTANCES_EULER_DESCRIPTION_H
#define HD_INSTANCES_EULER_DESCRIPTION_H

#include "base/budget.h"
#include "base/map.h"
#include "instances/hypergraph/hypergraph.h"

/* Its curves and faces are numbered from 0, and face 0 is its outside. Every list is sorted. */
typedef struct {
    hd_ints edges;     /* by curve: its hyperedge, the first of any repeats */
    hd_ints around;    /* the hyperedges that hold the whole cluster */
    hd_lists crosses;  /* by curve: the curves that it crosses */
    hd_lists within;   /* by curve: the other curves that hold it */
    hd_lists faces;    /* the curves round each, in the order of hd_ints_compare */
    hd_ints zones;     /* by face: the zone next to its rim, or -1 if that has no vertex */
    hd_lists borders;  /* by face: the curves beyond which there is a face */
    hd_map neighbours; /* for hd_face_beyond */
} hd_cluster;

/* Empty hyperedges and repeats have no part in it. */
typedef struct {
    const hd_hypergraph *hypergraph;
    hd_lists zones;                 /* the hyperedges of each; zone 0 is the outside */
    hd_lists members;               /* by zone: its vertices */
    HD_VECTOR(hd_cluster) clusters; /* by their first hyperedge */
} hd_description;

/* False if the budget ends. Clear it in either case. Time: the squares of the zones' degrees. */
bool hd_description_init(hd_description *description, const hd_hypergraph *hypergraph,
                         hd_budget *budget);
void hd_description_clear(hd_description *description);

/* The face with exactly these curves round it, or -1. */
int hd_face_find(const hd_cluster *cluster, const hd_ints *curves);
/* The face that differs in this curve alone, or -1; also for the face -1. */
int hd_face_beyond(const hd_cluster *cluster, int face, int curve);
/* A new sorted list of the hyperedges that hold the face, those round the cluster too. */
hd_ints hd_face_edges(const hd_cluster *cluster, int face);

static inline bool hd_face_is_in(const hd_cluster *cluster, int face, int curve)
{
    return hd_ints_search(&cluster->faces.at[face], curve) >= 0;
}

/* Whether the four faces exist that a crossing of a and b at this face would need. */
bool hd_face_has_square(const hd_cluster *cluster, int face, int a, int b);

#endif
