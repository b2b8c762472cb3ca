#include "decode/pictures/subdivision/zone_map.h"

#include "base/partition.h"
#include "instances/hypergraph/zones.h"

/* For each face, its elements. Those in no set that have no face are added up. */
static hd_lists elements_of_faces(hd_zone_map *map)
{
    const hd_hypergraph *elements = map->elements;
    hd_lists contents = {0};
    if (elements == map->atlas->hypergraph) {
        for (int v = 0; v < hd_vertex_count(elements); v++)
            HD_PUSH(&contents, hd_ints_from(&v, 1));
        return contents;
    }
    hd_lists zones = hd_hypergraph_zones(elements), sets_of = hd_hypergraph_incidences(elements);
    for (int z = 0; z < zones.count; z++)
        if (sets_of.at[zones.at[z].at[0]].count > 0)
            HD_PUSH(&contents, hd_ints_from(zones.at[z].at, zones.at[z].count));
        else
            map->outside = hd_zone_size(elements, &zones.at[z]);
    hd_lists_clear(&zones);
    hd_lists_clear(&sets_of);
    return contents;
}

/* The faces of each patch; some lists are empty. */
static hd_lists join_twins(const hd_atlas *atlas)
{
    const int n = atlas->chart.faces.count;
    hd_lists sets_of = hd_hypergraph_incidences(atlas->hypergraph), faces = hd_lists_new(n);
    hd_partition patches = hd_partition_new(n);
    for (int v = 0; v < n; v++)
        for (int b = 0; b < atlas->chart.overlay.borders[v].count; b++) {
            const int across = atlas->chart.overlay.borders[v].at[b].across;
            if (across > v && hd_ints_compare(&sets_of.at[v], &sets_of.at[across]) == 0)
                hd_partition_join(&patches, v, across);
        }
    for (int v = 0; v < n; v++) {
        hd_ints *patch = &faces.at[hd_partition_root(&patches, v)];
        HD_PUSH(patch, v);
    }
    hd_partition_clear(&patches);
    hd_lists_clear(&sets_of);
    return faces;
}

hd_zone_map hd_zone_map_new(const hd_atlas *atlas, const hd_hypergraph *elements)
{
    hd_zone_map map = {.atlas = atlas, .elements = elements};
    hd_lists contents = elements_of_faces(&map), faces = join_twins(atlas);
    for (const hd_ints *own = faces.at; own < faces.at + faces.count; own++) {
        if (own->count == 0)
            continue;
        hd_patch patch = {.rim = hd_chart_rim(&atlas->chart, own, 1)};
        for (int i = 0; i < own->count; i++) {
            const hd_ints *held = &contents.at[own->at[i]];
            for (int k = 0; k < held->count; k++)
                HD_PUSH(&patch.elements, held->at[k]);
            if (atlas->chart.rooms[own->at[i]].radius >= patch.room.radius)
                patch.room = atlas->chart.rooms[own->at[i]];
        }
        if (patch.rim.count == 1)
            patch.room = hd_largest_room(&patch.rim.at[0]);
        patch.size = hd_zone_size(elements, &patch.elements);
        HD_PUSH(&map.patches, patch);
    }
    hd_lists_clear(&contents);
    hd_lists_clear(&faces);
    return map;
}

void hd_zone_map_clear(hd_zone_map *map)
{
    for (int i = 0; i < map->patches.count; i++) {
        hd_rings_clear(&map->patches.at[i].rim);
        HD_CLEAR(&map->patches.at[i].elements);
    }
    HD_CLEAR(&map->patches);
}
