/* A report for a spreadsheet: each zone with its size and its elements, the largest first. */
#include "instances/formats/format.h"

#include "instances/formats/cell.h"
#include "instances/hypergraph/zones.h"

#include <string.h>

typedef struct {
    const hd_ints *vertices;
    double size;
} sized_zone;

static int by_size(const void *left, const void *right)
{
    const sized_zone *a = left, *b = right;
    const int order = hd_double_compare(&b->size, &a->size);
    return order ? order : hd_int_compare(a->vertices->at, b->vertices->at);
}

static char *element_list(const hd_hypergraph *hypergraph, const hd_ints *vertices)
{
    hd_text list = {0};
    for (int i = 0; !hd_hypergraph_has_sizes(hypergraph) && i < vertices->count; i++) {
        const char *name = hd_vertex_name(hypergraph, vertices->at[i]);
        const bool quoted = strpbrk(name, ";\"");
        hd_text_print(&list, "%s%s", i ? "; " : "", quoted ? "\"" : "");
        for (; *name; name++)
            hd_text_append(&list, *name == '"' ? "\"\"" : name, 1 + (*name == '"'));
        hd_text_append(&list, "\"", quoted);
    }
    return hd_text_take(&list);
}

static bool write_intersections(hd_text *text, const hd_hypergraph *hypergraph, hd_error *error)
{
    (void)error;
    hd_names set_names = hd_hyperedge_names(hypergraph);
    hd_lists sets_of = hd_hypergraph_incidences(hypergraph);
    hd_lists zones = hd_hypergraph_zones(hypergraph);
    HD_VECTOR(sized_zone) sorted = {0};
    for (int z = 0; z < zones.count; z++)
        HD_PUSH(&sorted, (sized_zone){&zones.at[z], hd_zone_size(hypergraph, &zones.at[z])});
    HD_SORT(&sorted, by_size);
    hd_text_print(text, "zone,size,elements\n");
    for (int z = 0; z < sorted.count; z++) {
        char *name = hd_zone_name_of(&set_names, &sets_of.at[sorted.at[z].vertices->at[0]]);
        char *elements = element_list(hypergraph, sorted.at[z].vertices);
        hd_table_write_cell(text, name, ',');
        hd_text_print(text, "%.15g,", sorted.at[z].size);
        hd_table_write_cell(text, elements, '\n');
        free(elements);
        free(name);
    }
    HD_CLEAR(&sorted);
    hd_lists_clear(&zones);
    hd_lists_clear(&sets_of);
    hd_names_clear(&set_names);
    return true;
}

const hd_file_format hd_format_intersections = {
    .name = "intersections",
    .summary = "each zone with its size and its elements; only written",
    .write = write_intersections};
