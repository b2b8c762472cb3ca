/* Two faces that share a side are adjacent, and each closed walk along white is a white vertex. */
#include "decode/subdivision/draw.h"

#include "base/partition.h"
#include "base/plane/overlay.h"

hd_graph hd_plan_of_faces(const hd_faces *faces)
{
    hd_overlay overlay;
    hd_overlay_build(&overlay, faces->at, faces->count);
    hd_graph plan = {.vertex_count = faces->count};
    hd_partition shores = hd_partition_new(overlay.corners.count);
    hd_edges beside_white = {0}; /* a face, and a corner of such a side */
    for (int face = 0; face < faces->count; face++)
        for (int i = 0; i < overlay.borders[face].count; i++) {
            const hd_border border = overlay.borders[face].at[i];
            if (border.across > face)
                hd_graph_add(&plan, face, border.across);
            if (border.across < 0) {
                hd_partition_join(&shores, border.from, border.to);
                HD_PUSH(&beside_white, (hd_edge){face, border.from});
            }
        }
    int *white = hd_filled(overlay.corners.count, -1);
    for (int i = 0; i < beside_white.count; i++) {
        const int shore = hd_partition_root(&shores, beside_white.at[i].v);
        if (white[shore] < 0)
            white[shore] = plan.vertex_count++;
        hd_graph_add(&plan, beside_white.at[i].u, white[shore]);
    }
    hd_graph_simplify(&plan);
    free(white);
    HD_CLEAR(&beside_white);
    hd_partition_clear(&shores);
    hd_overlay_clear(&overlay);
    return plan;
}
