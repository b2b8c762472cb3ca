#include "check/subdivision/pieces.h"

#include "check/subdivision/drawing.h"

json_t *hd_count_subdivision_pieces(const hd_faces *faces, const hd_hypergraph *hypergraph,
                                    hd_regions asked, bool convex, bool refuted, hd_error *why)
{
    int *pieces = HD_NEW(int, hypergraph->edges.count);
    json_t *counts = NULL;
    if (hd_check_subdivision(pieces, faces, hypergraph, asked, convex, why)) {
        json_t *split = json_array();
        json_int_t polygons = 0, at_least = refuted;
        for (int e = 0; e < hypergraph->edges.count; e++) {
            polygons += pieces[e];
            at_least += pieces[e] > 0;
            if (pieces[e] > 1)
                json_array_append_new(split,
                                      json_pack("{s:i, s:s*, s:i}", "index", e, "name",
                                                hypergraph->edges.at[e].name, "pieces", pieces[e]));
        }
        counts = json_pack("{s:I, s:I, s:b, s:o}", "polygons", polygons, "at_least", at_least,
                           "least", polygons == at_least, "split", split);
    }
    free(pieces);
    return counts;
}

static bool has_members(const json_t *json, json_t *counts, hd_error *why)
{
    const char *key;
    json_t *counted;
    json_object_foreach(counts, key, counted)
        if (!json_equal(counted, json_object_get(json, key)))
            return hd_refuse(why, "\"%s\" is not what a recount of the %lld polygons gives", key,
                             json_integer_value(json_object_get(counts, "polygons")));
    return true;
}

bool hd_check_subdivision_pieces(const json_t *json, const hd_hypergraph *hypergraph,
                                 hd_regions asked, bool convex, bool refuted, hd_error *why)
{
    hd_error fault = {0};
    hd_faces *faces = hd_faces_from_json(json, &hypergraph->vertices, &fault);
    json_t *counts =
        faces ? hd_count_subdivision_pieces(faces, hypergraph, asked, convex, refuted, &fault)
              : NULL;
    const bool holds = counts && has_members(json, counts, &fault);
    json_decref(counts);
    hd_faces_free(faces);
    return holds || hd_refuse(why, "in \"fewest_polygons\": %s", fault.message);
}
