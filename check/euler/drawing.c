/* One sweep from left to right finds the crossings, and the curves round each point. With crossings
 * alone, Euler's formula counts the bounded faces: one for each crossing, and one for each
 * component of the curves. Points of different zones lie in different faces, so if the counts
 * agree, each zone has exactly one face and there is no other. */
#include "check/euler/drawing.h"

#include "base/partition.h"
#include "check/geometry/pieces.h"
#include "instances/hypergraph/repeats.h"
#include "instances/hypergraph/zones.h"

typedef struct {
    hd_piece piece;
    int from, to;     /* the places of its ends among all points */
    hd_ints crossers; /* sides */
} side;

typedef struct {
    const hd_hypergraph *hypergraph;
    HD_VECTOR(const hd_real_point *) points; /* those of the vertices, and then the corners */
    int *site_of;                            /* by point */
    hd_sites *sites;
    HD_VECTOR(side) sides;
    hd_ints curves; /* the hyperedges that have one of their own */
    hd_partition joined;
    int64_t crossings;
    hd_budget *budget;
    hd_error *why;
} diagram;

static bool refuse_curves(const diagram *d, int edge, int other, const char *fault)
{
    char *first = hd_hyperedge_label(d->hypergraph, edge);
    char *second = hd_hyperedge_label(d->hypergraph, other);
    if (edge == other)
        hd_refuse(d->why, "the curve of %s %s", first, fault);
    else
        hd_refuse(d->why, "the curves of %s and %s %s", first, second, fault);
    free(first);
    free(second);
    return false;
}

static bool same_curve(const hd_curve *a, const hd_curve *b)
{
    bool same = a->count == b->count;
    for (int i = 0; same && i < a->count; i++)
        same = hd_real_point_compare(&a->at[i], &b->at[i]) == 0;
    return same;
}

static bool add_curve(diagram *d, const hd_arrangement *drawing, int edge, int original)
{
    const hd_curve *curve = &drawing->curves[edge];
    if (d->hypergraph->edges.at[edge].members.count == 0)
        return curve->count == 0 || refuse_curves(d, edge, edge, "is drawn, but the set is empty");
    if (original != edge)
        return same_curve(curve, &drawing->curves[original]) ||
               refuse_curves(d, original, edge, "differ, but the sets are the same");
    if (curve->count < 3)
        return refuse_curves(d, edge, edge, "has fewer than three corners");
    HD_PUSH(&d->curves, edge);
    const int first = d->points.count;
    for (int i = 0; i < curve->count; i++) {
        HD_PUSH(&d->points, &curve->at[i]);
        HD_PUSH(
            &d->sides,
            (side){.piece.edge = edge, .from = first + i, .to = first + (i + 1) % curve->count});
    }
    return true;
}

static bool gather(diagram *d, const hd_arrangement *drawing)
{
    if (drawing->curve_count != d->hypergraph->edges.count)
        return hd_refuse(d->why, "there are %d curves for %d hyperedges", drawing->curve_count,
                         d->hypergraph->edges.count);
    for (int v = 0; v < drawing->point_count; v++)
        HD_PUSH(&d->points, &drawing->points[v]);
    int *originals = hd_hypergraph_originals(d->hypergraph);
    bool ok = true;
    for (int edge = 0; ok && edge < drawing->curve_count; edge++)
        ok = add_curve(d, drawing, edge, originals[edge]);
    free(originals);
    for (int i = 0; ok && i < d->points.count; i++)
        if (!hd_real_is_rational(&d->points.at[i]->x) || !hd_real_is_rational(&d->points.at[i]->y))
            ok = hd_refuse(d->why, "a coordinate is not rational");
    return ok;
}

static int by_first_site(const void *left, const void *right)
{
    return hd_int_compare(&((const side *)left)->piece.low, &((const side *)right)->piece.low);
}

static bool place_sides(diagram *d)
{
    for (int i = 0; i < d->sides.count; i++) {
        side *s = &d->sides.at[i];
        if (d->site_of[s->from] == d->site_of[s->to])
            return refuse_curves(d, s->piece.edge, s->piece.edge, "repeats a corner");
        s->piece = hd_piece_new(d->sites, d->site_of[s->from], true, d->site_of[s->to], true,
                                s->piece.edge);
    }
    HD_SORT(&d->sides, by_first_site);
    return true;
}

static bool has_an_end_on(const diagram *d, const hd_piece *ends, const hd_piece *piece)
{
    return hd_piece_holds(d->sites, piece, ends->low) ||
           hd_piece_holds(d->sites, piece, ends->high);
}

static bool compare_sides(diagram *d, int one, int other)
{
    side *s = &d->sides.at[one], *t = &d->sides.at[other];
    const hd_piece *p = &s->piece, *q = &t->piece;
    if (p->top < q->bottom || q->top < p->bottom)
        return true;
    const bool consecutive = s->to == t->from || t->to == s->from;
    if (!(consecutive ? hd_pieces_overlap : hd_pieces_meet)(d->sites, p, q))
        return true;
    if (p->edge == q->edge)
        return refuse_curves(d, p->edge, p->edge, "meets itself");
    if (has_an_end_on(d, p, q) || has_an_end_on(d, q, p))
        return refuse_curves(d, p->edge, q->edge, "meet at a corner, or run together");
    d->crossings++;
    hd_partition_join(&d->joined, p->edge, q->edge);
    HD_PUSH(&s->crossers, other);
    HD_PUSH(&t->crossers, one);
    return true;
}

/* The active sides hold all that span the site. `odd` is by hyperedge, and stays all false. */
static bool locate(diagram *d, int vertex, const hd_ints *active, const hd_ints *edges, bool *odd)
{
    const int site = d->site_of[vertex];
    const char *name = hd_vertex_name(d->hypergraph, vertex);
    for (int i = 0; i < active->count; i++) {
        const hd_piece *piece = &d->sides.at[active->at[i]].piece;
        const int turn = hd_sites_turn(d->sites, piece->low, piece->high, site);
        if (turn == 0)
            return hd_refuse(d->why, "the point of %s lies on a curve", name);
        odd[piece->edge] ^= turn > 0;
    }
    bool right = true;
    for (int i = 0; i < edges->count; i++)
        if (hd_ints_search(&d->curves, edges->at[i]) >= 0) {
            right &= odd[edges->at[i]];
            odd[edges->at[i]] = false;
        }
    for (int i = 0; i < active->count; i++)
        right &= !odd[d->sides.at[active->at[i]].piece.edge];
    return right || hd_refuse(d->why, "the point of %s is in the wrong zone", name);
}

static bool sweep(diagram *d)
{
    hd_lists vertices_at = hd_lists_new(hd_sites_count(d->sites));
    for (int v = 0; v < hd_vertex_count(d->hypergraph); v++)
        HD_PUSH(&vertices_at.at[d->site_of[v]], v);
    hd_lists incidences = hd_hypergraph_incidences(d->hypergraph);
    bool *odd = HD_NEW(bool, d->hypergraph->edges.count), ok = true;
    hd_ints active = {0};
    for (int site = 0, next = 0; ok && site < vertices_at.count; site++) {
        int kept = 0;
        for (int i = 0; i < active.count; i++)
            if (d->sides.at[active.at[i]].piece.high >= site)
                active.at[kept++] = active.at[i];
        active.count = kept;
        for (; next < d->sides.count && d->sides.at[next].piece.low == site; next++) {
            for (int i = 0; ok && i < active.count; i++)
                ok = compare_sides(d, active.at[i], next);
            HD_PUSH(&active, next);
        }
        for (int i = 0; ok && i < vertices_at.at[site].count; i++) {
            const int vertex = vertices_at.at[site].at[i];
            ok = locate(d, vertex, &active, &incidences.at[vertex], odd);
        }
        ok = ok && !hd_budget_spent(d->budget);
    }
    HD_CLEAR(&active);
    free(odd);
    hd_lists_clear(&incidences);
    hd_lists_clear(&vertices_at);
    return ok;
}

/* Twice the signed area of the triangle of a side and a point. */
static void lean(fmpq_t result, const diagram *d, const side *s, int point)
{
    const hd_real_point *a = d->points.at[s->from], *b = d->points.at[s->to];
    const hd_real_point *c = d->points.at[point];
    fmpq_t u, v;
    fmpq_init(u);
    fmpq_init(v);
    fmpq_sub(u, b->x.rational, a->x.rational);
    fmpq_sub(v, c->y.rational, a->y.rational);
    fmpq_mul(result, u, v);
    fmpq_sub(u, b->y.rational, a->y.rational);
    fmpq_sub(v, c->x.rational, a->x.rational);
    fmpq_submul(result, u, v);
    fmpq_clear(u);
    fmpq_clear(v);
}

static int by_value(const void *left, const void *right)
{
    return fmpq_cmp(left, right);
}

/* A crossing is known by the ratio in which it divides the side. */
static bool crossings_differ(const diagram *d, const side *s)
{
    const int count = s->crossers.count;
    if (count < 2)
        return true;
    fmpq *ratios = _fmpq_vec_init(count + 1), *spare = ratios + count;
    for (int i = 0; i < count; i++) {
        lean(ratios + i, d, &d->sides.at[s->crossers.at[i]], s->from);
        lean(spare, d, &d->sides.at[s->crossers.at[i]], s->to);
        fmpq_div(ratios + i, ratios + i, spare);
    }
    qsort(ratios, (size_t)count, sizeof *ratios, by_value);
    bool differ = true;
    for (int i = 1; i < count; i++)
        differ &= !fmpq_equal(ratios + i - 1, ratios + i);
    _fmpq_vec_clear(ratios, count + 1);
    return differ || refuse_curves(d, s->piece.edge, s->piece.edge,
                                   "passes through a crossing of two others");
}

static bool faces_are_zones(diagram *d)
{
    int64_t faces = d->crossings;
    for (int i = 0; i < d->curves.count; i++)
        faces += hd_partition_root(&d->joined, d->curves.at[i]) == d->curves.at[i];
    hd_lists zones = hd_hypergraph_zones(d->hypergraph);
    hd_lists incidences = hd_hypergraph_incidences(d->hypergraph);
    int wanted = 0;
    for (int z = 0; z < zones.count; z++)
        wanted += incidences.at[zones.at[z].at[0]].count > 0;
    hd_lists_clear(&incidences);
    hd_lists_clear(&zones);
    return faces == wanted ||
           hd_refuse(d->why,
                     "the curves bound %lld faces for %d zones: a zone is in pieces, or an empty "
                     "one is drawn",
                     (long long)faces, wanted);
}

bool hd_check_euler(const hd_hypergraph *hypergraph, const hd_arrangement *drawing,
                    hd_budget *budget, hd_error *why)
{
    diagram d = {.hypergraph = hypergraph,
                 .joined = hd_partition_new(hypergraph->edges.count),
                 .budget = budget,
                 .why = why};
    bool ok = gather(&d, drawing);
    if (ok) {
        d.site_of = HD_NEW(int, d.points.count);
        d.sites = hd_sites_new(d.site_of, d.points.at, d.points.count, budget);
        ok = !hd_budget_spent(budget) && place_sides(&d) && sweep(&d);
        hd_sites_free(d.sites);
        free(d.site_of);
    }
    for (int i = 0; i < d.sides.count; i++) {
        ok = ok && crossings_differ(&d, &d.sides.at[i]) && !hd_budget_spent(budget);
        HD_CLEAR(&d.sides.at[i].crossers);
    }
    ok = ok && faces_are_zones(&d);
    HD_CLEAR(&d.points);
    HD_CLEAR(&d.sides);
    HD_CLEAR(&d.curves);
    hd_partition_clear(&d.joined);
    return ok;
}
