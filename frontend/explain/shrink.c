/* Runs of items are deleted, first long ones and at last single ones. So a part of k items among n
 * takes about k log n tests. An item whose deletion gives a yes is needed in every smaller part
 * too, as sound deletions keep a yes. */
#include "frontend/explain/shrink.h"

#include "frontend/explain/deletions.h"

enum { MOST_STARS = 40 };

/* Under --timeout, one hard part must not use up the time of all the others. */
static const double test_share = 0.2;

typedef struct {
    hd_parts *parts;
    bool *kept, *needed;
    hd_result **no;
    bool changed, undecided; /* in this round */
} shrinker;

static hd_answer try_without(shrinker *work, const int *items, int count)
{
    for (int i = 0; i < count; i++)
        work->kept[items[i]] = false;
    hd_result *test = hd_parts_test(work->parts, work->kept, true, test_share);
    const hd_answer answer = test ? test->outcome.answer : HD_UNKNOWN;
    if (answer == HD_NO) {
        hd_result_free(*work->no);
        *work->no = test;
        work->changed = true;
        return answer;
    }
    for (int i = 0; i < count; i++)
        work->kept[items[i]] = true;
    hd_result_free(test);
    return answer;
}

/* Deletes the hyperedges that the certificate does not list as its "core". */
static void follow_hint(shrinker *work)
{
    const hd_parts *parts = work->parts;
    const json_t *core = json_object_get((*work->no)->outcome.certificate, "core");
    if (!parts->hypergraph || json_array_size(core) == 0)
        return;
    hd_ints listed = {0}, others = {0};
    for (size_t i = 0; i < json_array_size(core); i++)
        HD_PUSH(&listed, (int)json_integer_value(json_array_get(core, i)));
    hd_ints_make_set(&listed);
    hd_ints deletable = hd_parts_deletable(parts, work->kept, HD_ITEMS_SETS);
    for (int edge = 0, number = 0; edge < parts->hypergraph->edges.count; edge++)
        if (work->kept[edge] && hd_ints_search(&listed, number++) < 0 &&
            hd_ints_search(&deletable, edge) >= 0)
            HD_PUSH(&others, edge);
    if (others.count)
        try_without(work, others.at, others.count);
    HD_CLEAR(&listed);
    HD_CLEAR(&others);
    HD_CLEAR(&deletable);
}

/* Minimal parts on few vertices are the ones that people know: K5, not a subdivision of it. */
static void delete_stars(shrinker *work)
{
    const hd_hypergraph *hypergraph = work->parts->hypergraph;
    if (!hypergraph || hd_vertex_count(hypergraph) > MOST_STARS)
        return;
    for (int v = hd_vertex_count(hypergraph) - 1; v >= 0 && !hd_parts_stopped(work->parts); v--) {
        hd_ints star = hd_parts_deletable(work->parts, work->kept, HD_ITEMS_SETS);
        int size = 0;
        for (int i = 0; i < star.count; i++)
            if (hd_hyperedge_has(&hypergraph->edges.at[star.at[i]], v))
                star.at[size++] = star.at[i];
        if (size > 1)
            try_without(work, star.at, size);
        HD_CLEAR(&star);
    }
}

static hd_ints open_items(const shrinker *work, hd_item_kind kind)
{
    hd_ints items = hd_parts_deletable(work->parts, work->kept, kind);
    int open = 0;
    for (int i = 0; i < items.count; i++)
        if (!work->needed[items.at[i]])
            items.at[open++] = items.at[i];
    items.count = open;
    return items;
}

static void delete_runs(shrinker *work, hd_item_kind kind)
{
    for (int length = work->parts->first[HD_ITEM_KINDS]; length > 0; length /= 2) {
        hd_ints items = open_items(work, kind);
        length = HD_MIN(length, (items.count + 1) / 2);
        for (int end = items.count; end > 0; end -= length) {
            const int start = HD_MAX(end - length, 0);
            if (hd_parts_stopped(work->parts)) {
                work->undecided = true;
                break;
            }
            const hd_answer answer = try_without(work, items.at + start, end - start);
            work->needed[items.at[start]] = answer == HD_YES && end - start == 1;
            work->undecided |= answer == HD_UNKNOWN && length == 1;
        }
        HD_CLEAR(&items);
    }
}

bool hd_parts_shrink(hd_parts *parts, bool *kept, hd_result **no, int kinds)
{
    shrinker work = {.parts = parts, .no = no, .needed = HD_NEW(bool, parts->first[HD_ITEM_KINDS])};
    work.kept = kept;
    if (kinds == HD_ITEM_KINDS)
        delete_stars(&work);
    if (!hd_parts_stopped(parts))
        follow_hint(&work);
    /* A deletion can make another one sound, or easy enough to decide. */
    do {
        work.changed = work.undecided = false;
        for (int kind = 0; kind < kinds; kind++)
            delete_runs(&work, (hd_item_kind)kind);
    } while (work.changed);
    free(work.needed);
    return !work.undecided;
}
