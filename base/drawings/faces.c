#include "base/drawings/faces.h"

hd_faces *hd_faces_new(int count)
{
    hd_faces *faces = HD_NEW(hd_faces, 1);
    *faces = (hd_faces){HD_NEW(hd_polygon, count), count};
    return faces;
}

void hd_faces_free(hd_faces *faces)
{
    if (!faces)
        return;
    for (int i = 0; i < faces->count; i++)
        hd_polygon_clear(&faces->at[i]);
    free(faces->at);
    free(faces);
}

json_t *hd_faces_to_json(const hd_faces *faces, const hd_names *vertices)
{
    json_t *polygons = json_object();
    for (int i = 0; i < faces->count; i++)
        json_object_set_new(polygons, vertices->list.at[i], hd_polygon_to_json(&faces->at[i]));
    return json_pack("{s:o}", "faces", polygons);
}

static bool read_polygons(hd_faces *faces, json_t *polygons, const hd_names *vertices,
                          hd_error *error)
{
    if (!json_is_object(polygons))
        return hd_fail(error, "\"faces\" is not an object with a polygon for each vertex");
    const char *name;
    json_t *polygon;
    json_object_foreach(polygons, name, polygon) {
        const int vertex = hd_names_find(vertices, name);
        if (vertex < 0)
            return hd_refuse(error, "\"%s\" has a face but is not a vertex", name);
        if (!hd_polygon_from_json(&faces->at[vertex], polygon, error))
            return hd_error_prefix(error, "the face of \"%s\": ", name);
    }
    return true;
}

hd_faces *hd_faces_from_json(const json_t *json, const hd_names *vertices, hd_error *error)
{
    hd_faces *faces = hd_faces_new(vertices->list.count);
    if (read_polygons(faces, json_object_get(json, "faces"), vertices, error))
        return faces;
    hd_faces_free(faces);
    return NULL;
}
