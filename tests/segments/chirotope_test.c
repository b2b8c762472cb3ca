#include "tests/support/testing.h"

#include "base/random.h"
#include "encode/algebra/chirotope.h"
#include "solvers/backends/sat.h"

typedef struct {
    hd_cnf cnf;
    hd_chirotope chirotope;
    hd_options options;
    hd_budget budget;
    hd_sat *sat;
} formula;

static void open_formula(formula *f, int count)
{
    *f = (formula){0};
    hd_chirotope_encode(&f->chirotope, &f->cnf, count);
    f->sat = hd_sat_new(&f->cnf, &f->options, &f->budget);
}

static void close_formula(formula *f)
{
    hd_sat_free(f->sat);
    hd_cnf_clear(&f->cnf);
}

static bool satisfiable(formula *f, const hd_ints *assumed)
{
    const hd_sat_call call = {.assumptions = assumed->at, .assumption_count = assumed->count};
    const hd_sat_status status = hd_sat_solve(f->sat, &call, NULL);
    assert_true(status == HD_SAT_SATISFIABLE || status == HD_SAT_UNSATISFIABLE);
    return status == HD_SAT_SATISFIABLE;
}

/* The literals that describe distinct cells of a square lattice. */
static hd_ints describe(const hd_chirotope *chirotope, const int *cells, int side)
{
    hd_ints literals = {0};
    for (int a = 0; a < chirotope->count; a++)
        for (int b = 0; b < chirotope->count; b++)
            for (int c = 0; c < a; c++) {
                if (b == a || b == c)
                    continue;
                const int ux = cells[b] % side - cells[a] % side;
                const int uy = cells[b] / side - cells[a] / side;
                const int vx = cells[c] % side - cells[b] % side;
                const int vy = cells[c] / side - cells[b] / side;
                const int turn = ux * vy - uy * vx;
                HD_PUSH(&literals, turn > 0   ? hd_chirotope_positive(chirotope, a, b, c)
                                   : turn < 0 ? hd_chirotope_positive(chirotope, b, a, c)
                                              : hd_chirotope_collinear(chirotope, a, b, c));
                const int middle = hd_chirotope_middle(chirotope, a, b, c);
                if (turn == 0)
                    HD_PUSH(&literals, ux * vx + uy * vy > 0 ? middle : -middle);
            }
    return literals;
}

static void every_point_set_is_a_model(void **state)
{
    (void)state;
    hd_random random = {1};
    for (int count = 0; count <= 9; count++) {
        formula f;
        open_formula(&f, count);
        for (int round = 0; round < scaled(60); round++) {
            /* The first round puts all points on one line. */
            const int side = round == 0 ? 9 : 3 + round % 4;
            int cells[36];
            const int cell_count = round == 0 ? side : side * side;
            for (int i = 0; i < cell_count; i++)
                cells[i] = i;
            hd_random_shuffle(&random, cells, cell_count);
            hd_ints literals = describe(&f.chirotope, cells, side);
            assert_true(satisfiable(&f, &literals));
            HD_CLEAR(&literals);
        }
        close_formula(&f);
    }
}

static void exclude(formula *f, const hd_ints *literals)
{
    for (int i = 0; i < literals->count; i++)
        hd_cnf_literal(&f->cnf, -literals->at[i]);
    hd_cnf_end_clause(&f->cnf);
}

static void four_points_have_no_other_models(void **state)
{
    (void)state;
    formula f;
    open_formula(&f, 4);
    for (int code = 0; code < 1 << 16; code++) {
        const int cells[] = {code & 15, code >> 4 & 15, code >> 8 & 15, code >> 12};
        if (__builtin_popcount(1U << cells[0] | 1U << cells[1] | 1U << cells[2] | 1U << cells[3]) <
            4)
            continue;
        hd_ints literals = describe(&f.chirotope, cells, 4);
        exclude(&f, &literals);
        HD_CLEAR(&literals);
    }
    assert_false(satisfiable(&f, &(hd_ints){0}));
    close_formula(&f);
}

/* The convex pentagon has 24 labellings, and the other two order types 120 each. */
static void five_points_in_general_position_have_264_order_types(void **state)
{
    (void)state;
    formula f;
    open_formula(&f, 5);
    hd_ints general = {0}, turns = {0};
    for (int a = 0; a < 5; a++)
        for (int b = 0; b < a; b++)
            for (int c = 0; c < b; c++) {
                HD_PUSH(&general, -hd_chirotope_collinear(&f.chirotope, a, b, c));
                HD_PUSH(&turns, hd_chirotope_positive(&f.chirotope, a, b, c));
            }
    int count = 0;
    for (; satisfiable(&f, &general); count++) {
        for (int i = 0; i < turns.count; i++)
            turns.at[i] = hd_sat_value(f.sat, turns.at[i]) ? turns.at[i] : -turns.at[i];
        exclude(&f, &turns);
    }
    assert_int_equal(count, 264);
    HD_CLEAR(&general);
    HD_CLEAR(&turns);
    close_formula(&f);
}

/* Whether just the hyperedges can be collinear, with the symmetry broken at p and q. */
static bool orientable(const char *text, int p, int q)
{
    hd_hypergraph *hypergraph = hypergraph_of(text);
    formula f;
    open_formula(&f, hd_vertex_count(hypergraph));
    hd_chirotope_break_projective_symmetry(&f.cnf, &f.chirotope, p, q);
    for (int e = 0; e < hypergraph->edges.count; e++) {
        const hd_hyperedge *edge = &hypergraph->edges.at[e];
        const int a = edge->members.at[0], b = edge->members.at[1];
        for (int v = 0; v < f.chirotope.count; v++)
            if (v != a && v != b)
                HD_CLAUSE(&f.cnf, (hd_hyperedge_has(edge, v) ? 1 : -1) *
                                      hd_chirotope_collinear(&f.chirotope, a, b, v));
    }
    const bool answer = satisfiable(&f, &(hd_ints){0});
    close_formula(&f);
    hd_hypergraph_free(hypergraph);
    return answer;
}

static void classical_configurations(void **state)
{
    (void)state;
    for (int p = 0; p < 7; p++) {
        const int q = (3 * p + 1) % 7 == p ? 0 : (3 * p + 1) % 7;
        assert_false(orientable("0 1 3; 1 2 4; 2 3 5; 3 4 6; 4 5 0; 5 6 1; 6 0 2", p, q));
        assert_false(orientable("0 1 3; 1 2 4; 2 3 5; 3 4 6; 4 5 7; 5 6 0; 6 7 1; 7 0 2", p, q));
        /* Pappus with and without its last line: bent lines can draw both. */
        const char *const lines[] = {
            "a b c; A B C; a B z; A b z; a C y; A c y; b C x; B c x; x y z",
            "a b c; A B C; a B z; A b z; a C y; A c y; b C x; B c x; x y"};
        assert_true(orientable(lines[0], p, q));
        assert_true(orientable(lines[1], p, q));
    }
}

static void too_many_points_are_refused(void **state)
{
    (void)state;
    hd_cnf cnf = {0};
    hd_chirotope chirotope;
    hd_chirotope_encode(&chirotope, &cnf, HD_CHIROTOPE_MOST_POINTS + 1);
    assert_true(cnf.too_large);
    hd_cnf_clear(&cnf);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_point_set_is_a_model),
        cmocka_unit_test(four_points_have_no_other_models),
        cmocka_unit_test(five_points_in_general_position_have_264_order_types),
        cmocka_unit_test(classical_configurations),
        cmocka_unit_test(too_many_points_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
