#include "instances/euler/deletions.h"

#include "instances/euler/description.h"
#include "instances/hypergraph/repeats.h"

/* It takes five faces inside a curve for a zone to fall into pieces without it. */
enum { MOST_FACES = 4 };

hd_ints hd_euler_removable_sets(const hd_hypergraph *hypergraph)
{
    hd_description description;
    hd_description_init(&description, hypergraph, &(hd_budget){0});
    int *faces = HD_NEW(int, hypergraph->edges.count);
    for (int i = 0; i < description.clusters.count; i++) {
        const hd_cluster *cluster = &description.clusters.at[i];
        for (int face = 0; face < cluster->faces.count; face++)
            for (int k = 0; k < cluster->faces.at[face].count; k++)
                faces[cluster->edges.at[cluster->faces.at[face].at[k]]]++;
    }
    int *originals = hd_hypergraph_originals(hypergraph);
    hd_ints sets = {0};
    for (int edge = 0; edge < hypergraph->edges.count; edge++)
        if (faces[originals[edge]] <= MOST_FACES)
            HD_PUSH(&sets, edge);
    free(originals);
    free(faces);
    hd_description_clear(&description);
    return sets;
}

hd_ints hd_euler_removable_twins(const hd_hypergraph *hypergraph)
{
    hd_description description;
    hd_description_init(&description, hypergraph, &(hd_budget){0});
    hd_ints twins = {0};
    for (int zone = 1; zone < description.members.count; zone++)
        for (int i = 1; i < description.members.at[zone].count; i++)
            HD_PUSH(&twins, description.members.at[zone].at[i]);
    hd_ints_make_set(&twins);
    hd_description_clear(&description);
    return twins;
}
