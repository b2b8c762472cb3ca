#include "instances/formats/zone_list.h"

#include "instances/formats/sheet.h"
#include "instances/hypergraph/zones.h"

#include <string.h>

/* Each is compared with every other. */
enum { MOST_WITH_OVERLAPS = 10000 };

bool hd_zone_is_filler(const char *at)
{
    return strchr("=,;", *at) || hd_text_space(at);
}

static void end_name(hd_strings *sets, hd_text *name)
{
    char *set = hd_text_trimmed(name->size ? name->bytes : "");
    if (set[0])
        HD_PUSH(sets, set);
    else
        free(set);
    name->size = 0;
}

bool hd_zone_parse_sets(hd_strings *sets, const char *at, const char *end, bool ampersands)
{
    if (end - at == 3 && strncmp(at, "\u2205", 3) == 0) /* the outside */
        return true;
    hd_text name = {0};
    bool quoted = false;
    for (; at < end; at++) {
        if (quoted && at + 1 < end && at[0] == '"' && at[1] == '"') {
            hd_text_append(&name, at++, 1);
        } else if (*at == '"') {
            quoted = !quoted;
        } else if (!quoted && (ampersands ? *at == '&' : hd_zone_is_filler(at))) {
            end_name(sets, &name);
            at += HD_MAX(hd_text_space(at), 1) - 1;
        } else {
            hd_text_append(&name, at, 1);
        }
    }
    end_name(sets, &name);
    hd_text_clear(&name);
    return !quoted;
}

typedef struct {
    hd_ints sets;
    double size;
    int line;
} zone;

typedef struct {
    const hd_reader *in;
    hd_named_sets sets;
    hd_names names; /* of the zones */
    HD_VECTOR(zone) zones;
} diagram;

static bool is_total(const hd_listed_zone *last, const hd_names *sets)
{
    return last->sets.count == 1 && hd_is_word_for_total(last->sets.at[0]) &&
           sets->list.count > 0 && hd_names_find(sets, last->sets.at[0]) < 0;
}

static bool add_zone(diagram *all, const hd_listed_zone *given, bool with_overlaps)
{
    zone own = {.size = given->size, .line = given->line};
    bool ok = (own.size >= 0 && own.size <= HD_MAX_ZONE_SIZE / 1e10) ||
              HD_READER_FAIL(all->in, own.line,
                             "a zone is its sets and then its size, a number from 0 to %g",
                             HD_MAX_ZONE_SIZE / 1e10);
    for (int s = 0; ok && s < given->sets.count; s++) {
        HD_PUSH(&own.sets, hd_reader_set(all->in, &all->sets, own.line, given->sets.at[s]));
        ok = HD_LAST(&own.sets) >= 0;
    }
    hd_ints_make_set(&own.sets);
    char *name = ok ? hd_zone_name_of(&all->sets.names, &own.sets) : NULL;
    const int number = ok ? hd_names_add(&all->names, name) : -1;
    free(name);
    if (number == all->zones.count) {
        HD_PUSH(&all->zones, own);
        return true;
    }
    HD_CLEAR(&own.sets);
    if (!ok)
        return false;
    zone *earlier = &all->zones.at[number];
    if (with_overlaps)
        return earlier->size == own.size ||
               HD_READER_FAIL(all->in, own.line, "%s has another size on line %d",
                              all->names.list.at[number], earlier->line);
    if (own.size > 0 && earlier->size > 0)
        hd_source_note(all->in->source, own.line,
                       "this zone is listed already; the sizes are added");
    earlier->size += own.size;
    return true;
}

/* From the most sets down, a zone is what its sets share, less the zones of more sets. */
static bool subtract_overlaps(diagram *all)
{
    if (all->zones.count > MOST_WITH_OVERLAPS)
        return HD_READER_FAIL(all->in, 0, "over the limit of %d sizes that include overlaps",
                              MOST_WITH_OVERLAPS);
    hd_source_note(all->in->source, 0,
                   "each size is read as including the overlaps with further sets; if it is that "
                   "of the zone alone, give --format zones");
    zone *const first = all->zones.at, *const end = first + all->zones.count;
    int most = 0;
    for (const zone *own = first; own < end; own++)
        most = HD_MAX(most, own->sets.count);
    for (int count = most; count >= 0; count--) {
        for (zone *own = first; own < end; own++) {
            if (own->sets.count != count)
                continue;
            double inner = 0;
            for (const zone *other = first; other < end; other++)
                if (other->sets.count > count && hd_ints_include(&other->sets, &own->sets))
                    inner += other->size;
            const double rounding = 1e-12 * own->size;
            if (inner > own->size + rounding)
                return HD_READER_FAIL(all->in, own->line,
                                      "%s has size %.15g, but the overlaps within it add up to "
                                      "%.15g; list every intersection that is not empty, or give "
                                      "--format zones if no size includes another",
                                      all->names.list.at[own - first], own->size, inner);
            own->size = own->size - inner > rounding ? own->size - inner : 0;
        }
    }
    return true;
}

static bool add_vertices(diagram *all)
{
    for (int z = 0; z < all->zones.count; z++) {
        const zone *own = &all->zones.at[z];
        if (own->size == 0)
            continue;
        const int vertex = hd_reader_vertex(all->in, own->line, all->names.list.at[z]);
        if (vertex < 0)
            return false;
        hd_vertex_set_size(all->in->hypergraph, vertex, own->size);
        for (int i = 0; i < own->sets.count; i++)
            HD_PUSH(&all->sets.members.at[own->sets.at[i]], vertex);
    }
    return true;
}

bool hd_zone_list_build(const hd_zone_list *list, const hd_reader *in)
{
    diagram all = {.in = in};
    bool ok = true;
    for (int z = 0; ok && z < list->zones.count; z++) {
        const hd_listed_zone *given = &list->zones.at[z];
        if (z == list->zones.count - 1 && is_total(given, &all.sets.names))
            hd_source_note(in->source, given->line, "\"%s\" is left out as a footer",
                           given->sets.at[0]);
        else
            ok = add_zone(&all, given, list->with_overlaps);
    }
    ok = ok && (!list->with_overlaps || subtract_overlaps(&all)) && add_vertices(&all);
    hd_ints labelled = {0};
    for (int z = 0; ok && z < list->zones.count; z++)
        HD_PUSH(&labelled, list->zones.at[z].label
                               ? hd_names_find(&all.sets.names, list->zones.at[z].sets.at[0])
                               : -1);
    hd_reader_note_near_names(in, &all.sets.names);
    hd_reader_take_sets(in, &all.sets);
    for (int z = 0; z < labelled.count; z++)
        if (labelled.at[z] >= 0)
            hd_reader_label(&in->hypergraph->edges.at[labelled.at[z]].label,
                            list->zones.at[z].label);
    HD_CLEAR(&labelled);
    for (int z = 0; z < all.zones.count; z++)
        HD_CLEAR(&all.zones.at[z].sets);
    HD_CLEAR(&all.zones);
    hd_names_clear(&all.names);
    return ok;
}

void hd_zone_list_clear(hd_zone_list *list)
{
    for (int z = 0; z < list->zones.count; z++) {
        hd_strings_clear(&list->zones.at[z].sets);
        free(list->zones.at[z].label);
    }
    HD_CLEAR(&list->zones);
    list->with_overlaps = false;
}
