#include "encode/subdivision/complex.h"

#include "encode/cnf/witness.h"

hd_simplex hd_simplex_of(int a, int b, int c)
{
    if (b < 0)
        return (hd_simplex){{a, -1, -1}};
    const int low = HD_MIN(a, b), high = HD_MAX(a, b);
    if (c < 0 || c > high)
        return (hd_simplex){{low, high, c}};
    return (hd_simplex){{HD_MIN(low, c), HD_MAX(low, c), high}};
}

uint64_t hd_simplex_key(hd_simplex simplex)
{
    const int *at = simplex.at;
    return (uint64_t)(at[0] + 1) << 42 | (uint64_t)(at[1] + 1) << 21 | (uint64_t)(at[2] + 1);
}

static int edge_variable(hd_complex_formula *formula, int u, int v)
{
    return hd_complex_variable(formula, hd_simplex_of(u, v, -1));
}

static void encode_sides(hd_complex_formula *formula, int variable, const int *corners)
{
    for (int i = 0; i < 3; i++) {
        const int side = edge_variable(formula, corners[i], corners[(i + 1) % 3]);
        hd_cnf_witness(&formula->cnf, "side", NULL, 0);
        HD_CLAUSE(&formula->cnf, -variable, side);
    }
}

int hd_complex_variable(hd_complex_formula *formula, hd_simplex simplex)
{
    int variable = hd_map_get(&formula->variables, hd_simplex_key(simplex));
    if (variable >= 0)
        return variable;
    variable = hd_cnf_variables(&formula->cnf, 1);
    hd_map_put(&formula->variables, hd_simplex_key(simplex), variable);
    while (formula->meanings.count < variable)
        HD_PUSH(&formula->meanings, (hd_simplex){{-1, -1, -1}});
    HD_PUSH(&formula->meanings, simplex);
    const bool triangle = simplex.at[2] >= 0;
    hd_cnf_name(&formula->cnf, variable, triangle ? "triangle" : "edge", simplex.at, 2 + triangle);
    if (triangle)
        encode_sides(formula, variable, simplex.at);
    return variable;
}

hd_complex hd_complex_of_model(const hd_complex_formula *formula, const bool *model,
                               int variable_count)
{
    hd_complex complex = {0};
    for (int variable = 1; variable < formula->meanings.count && variable <= variable_count;
         variable++) {
        const hd_simplex simplex = formula->meanings.at[variable];
        if (model[variable] && simplex.at[2] >= 0)
            HD_PUSH(&complex.triangles, simplex);
        else if (model[variable] && simplex.at[1] >= 0)
            hd_graph_add(&complex.graph, simplex.at[0], simplex.at[1]);
    }
    return complex;
}

void hd_complex_clear(hd_complex *complex)
{
    hd_graph_clear(&complex->graph);
    HD_CLEAR(&complex->triangles);
}

void hd_complex_formula_clear(hd_complex_formula *formula)
{
    hd_cnf_clear(&formula->cnf);
    hd_map_clear(&formula->variables);
    HD_CLEAR(&formula->meanings);
}

/* Adds the clause with its witness, and clears both lists. `values` may be NULL. */
static void add_lemma(hd_complex_formula *formula, const char *rule, hd_ints *values,
                      hd_ints *literals)
{
    hd_cnf_witness(&formula->cnf, rule, values ? values->at : NULL, values ? values->count : 0);
    hd_cnf_clause(&formula->cnf, literals->at, literals->count);
    HD_CLEAR(literals);
    if (values)
        HD_CLEAR(values);
}

void hd_encode_cut(hd_complex_formula *formula, hd_region region, const hd_ints *part)
{
    hd_ints witness = {0}, literals = {0};
    HD_PUSH(&witness, region.hyperedge);
    for (int i = 0; i < region.members->count; i++) {
        const int v = region.members->at[i];
        if (hd_ints_search(part, v) >= 0)
            HD_PUSH(&witness, v);
        else
            for (int j = 0; j < part->count; j++)
                HD_PUSH(&literals, edge_variable(formula, part->at[j], v));
    }
    add_lemma(formula, "cut", &witness, &literals);
}

void hd_encode_kuratowski(hd_complex_formula *formula, const hd_ints *ends)
{
    hd_ints literals = {0};
    for (int i = 0; i < ends->count; i += 2)
        HD_PUSH(&literals, -edge_variable(formula, ends->at[i], ends->at[i + 1]));
    add_lemma(formula, "kuratowski", NULL, &literals);
}

static void encode_flank(hd_complex_formula *formula, hd_edge edge, int left_out, int vertex_count)
{
    hd_ints literals = {0};
    HD_PUSH(&literals, -edge_variable(formula, edge.u, edge.v));
    for (int w = 0; w < vertex_count; w++)
        if (w != edge.u && w != edge.v && w != left_out)
            HD_PUSH(&literals, hd_complex_variable(formula, hd_simplex_of(edge.u, edge.v, w)));
    add_lemma(formula, "flank", NULL, &literals);
}

void hd_encode_flanks(hd_complex_formula *formula, int vertex_count)
{
    for (int v = 0; v < vertex_count; v++)
        for (int u = 0; u < v; u++)
            for (int w = 0; w < vertex_count; w++)
                if (w != u && w != v)
                    encode_flank(formula, (hd_edge){u, v}, w, vertex_count);
}

static bool is_side_of(hd_simplex edge, hd_simplex triangle)
{
    int shared = 0;
    for (int i = 0; i < 3; i++)
        shared += triangle.at[i] == edge.at[0] || triangle.at[i] == edge.at[1];
    return edge.at[2] < 0 && triangle.at[2] >= 0 && shared == 2;
}

void hd_encode_barycentric(hd_complex_formula *formula, const hd_simplices *pairs)
{
    hd_ints witness = {0}, literals = {0};
    for (int i = 0; i < pairs->count; i++) {
        for (int corner = 0; corner < 3; corner++)
            HD_PUSH(&witness, pairs->at[i].at[corner]);
        bool implied = i % 2 == 0;
        for (int j = 1; !implied && j < pairs->count; j += 2)
            implied = is_side_of(pairs->at[i], pairs->at[j]);
        if (!implied)
            HD_PUSH(&literals, -hd_complex_variable(formula, pairs->at[i]));
    }
    hd_ints_make_set(&literals);
    add_lemma(formula, "barycentric", &witness, &literals);
}

void hd_encode_whisker(hd_complex_formula *formula, int centre, const hd_ints *cycle, int other)
{
    hd_ints witness = {0}, literals = {0};
    HD_PUSH(&witness, centre);
    HD_PUSH(&witness, other);
    HD_PUSH(&literals, -edge_variable(formula, centre, other));
    for (int i = 0; i < cycle->count; i++) {
        const hd_simplex wedge =
            hd_simplex_of(centre, cycle->at[i], cycle->at[(i + 1) % cycle->count]);
        HD_PUSH(&witness, cycle->at[i]);
        HD_PUSH(&literals, -hd_complex_variable(formula, wedge));
    }
    add_lemma(formula, "whisker", &witness, &literals);
}

void hd_encode_sphere(hd_complex_formula *formula, const hd_simplices *triangles)
{
    hd_ints literals = {0};
    for (int i = 0; i < triangles->count; i++)
        HD_PUSH(&literals, -hd_complex_variable(formula, triangles->at[i]));
    add_lemma(formula, "sphere", NULL, &literals);
}

/* Appends the triangles of the region that have an odd number of the slit's edges. */
static void add_odd_triangles(hd_ints *literals, hd_complex_formula *formula, hd_region region,
                              const hd_edges *slit)
{
    hd_map in_slit = {0};
    for (int i = 0; i < slit->count; i++)
        hd_map_put(&in_slit, hd_pair_key(slit->at[i].u, slit->at[i].v), 0);
    for (int i = 0; i < slit->count; i++)
        for (int j = 0; j < region.members->count; j++) {
            const int u = slit->at[i].u, v = slit->at[i].v, w = region.members->at[j];
            if (w != u && w != v &&
                hd_map_get(&in_slit, hd_pair_key(u, w)) == hd_map_get(&in_slit, hd_pair_key(v, w)))
                HD_PUSH(literals, hd_complex_variable(formula, hd_simplex_of(u, v, w)));
        }
    hd_map_clear(&in_slit);
}

void hd_encode_hole(hd_complex_formula *formula, hd_region region, const hd_edges *cycle,
                    const hd_edges *slit)
{
    hd_ints witness = {0}, literals = {0};
    HD_PUSH(&witness, region.hyperedge);
    for (int i = 0; i < slit->count; i++) {
        HD_PUSH(&witness, slit->at[i].u);
        HD_PUSH(&witness, slit->at[i].v);
    }
    for (int i = 0; i < cycle->count; i++)
        HD_PUSH(&literals, -edge_variable(formula, cycle->at[i].u, cycle->at[i].v));
    add_odd_triangles(&literals, formula, region, slit);
    hd_ints_make_set(&literals);
    add_lemma(formula, "hole", &witness, &literals);
}
