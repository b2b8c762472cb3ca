#include "instances/hypergraph/zones.h"

#include <string.h>

static const char outside[] = "\u2205";

hd_lists hd_hypergraph_zones(const hd_hypergraph *hypergraph)
{
    hd_lists incidences = hd_hypergraph_incidences(hypergraph), zones = {0};
    hd_names seen = {0};
    hd_text key = {0};
    for (int v = 0; v < incidences.count; v++) {
        key.size = 0;
        hd_text_append(&key, "", 0);
        for (int i = 0; i < incidences.at[v].count; i++)
            hd_text_number(&key, incidences.at[v].at[i], ' ');
        const int zone = hd_names_add(&seen, key.bytes);
        if (zone == zones.count)
            HD_PUSH(&zones, (hd_ints){0});
        HD_PUSH(&zones.at[zone], v);
    }
    hd_text_clear(&key);
    hd_names_clear(&seen);
    hd_lists_clear(&incidences);
    return zones;
}

double hd_zone_size(const hd_hypergraph *hypergraph, const hd_ints *vertices)
{
    double size = 0;
    for (int i = 0; i < vertices->count; i++)
        size += hd_vertex_size(hypergraph, vertices->at[i]);
    return size;
}

char *hd_zone_name_of(const hd_names *set_names, const hd_ints *sets)
{
    if (sets->count == 0)
        return hd_string_copy(outside);
    hd_text name = {0};
    for (int i = 0; i < sets->count; i++) {
        const char *set = set_names->list.at[sets->at[i]];
        const bool quoted = strchr(set, '&') || set[0] == '"' || strcmp(set, outside) == 0;
        hd_text_append(&name, "&", i > 0);
        hd_text_append(&name, "\"", quoted);
        for (; *set; set++) {
            hd_text_append(&name, "\"", quoted && *set == '"');
            hd_text_append(&name, set, 1);
        }
        hd_text_append(&name, "\"", quoted);
    }
    return hd_text_take(&name);
}

char *hd_zone_name(const hd_hypergraph *hypergraph, int vertex)
{
    hd_names set_names = hd_hyperedge_names(hypergraph);
    hd_ints sets = {0};
    for (int e = 0; e < hypergraph->edges.count; e++)
        if (hd_hyperedge_has(&hypergraph->edges.at[e], vertex))
            HD_PUSH(&sets, e);
    char *name = hd_zone_name_of(&set_names, &sets);
    HD_CLEAR(&sets);
    hd_names_clear(&set_names);
    return name;
}

hd_hypergraph *hd_hypergraph_of_zones(const hd_hypergraph *hypergraph)
{
    hd_hypergraph *merged = hd_hypergraph_new(0);
    hd_lists zones = hd_hypergraph_zones(hypergraph),
             sets_of = hd_hypergraph_incidences(hypergraph);
    hd_lists members = hd_lists_new(hypergraph->edges.count);
    hd_names set_names = hd_hyperedge_names(hypergraph);
    for (int z = 0; z < zones.count; z++) {
        const hd_ints *sets = &sets_of.at[zones.at[z].at[0]];
        if (sets->count == 0)
            continue;
        char *name = hd_zone_name_of(&set_names, sets);
        const int vertex = hd_names_add(&merged->vertices, name);
        free(name);
        hd_vertex_set_size(merged, vertex,
                           HD_MIN(hd_zone_size(hypergraph, &zones.at[z]), HD_MAX_ZONE_SIZE));
        for (int i = 0; i < sets->count; i++)
            HD_PUSH(&members.at[sets->at[i]], vertex);
    }
    for (int e = 0; e < members.count; e++) {
        const hd_hyperedge *edge = &hypergraph->edges.at[e];
        hd_hypergraph_add_edge(merged, edge->name ? edge->name : set_names.list.at[e],
                               members.at[e].at, members.at[e].count);
        HD_LAST(&merged->edges).label = hd_string_copy(edge->label);
    }
    hd_names_clear(&set_names);
    hd_lists_clear(&members);
    hd_lists_clear(&sets_of);
    hd_lists_clear(&zones);
    return merged;
}
