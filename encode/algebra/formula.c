#include "encode/algebra/formula.h"

enum { PLAN_TRIALS = 400, MOST_ASSERTIONS = 4000000 };
static const double SIZE_LIMIT = 2e4, WORK_LIMIT = 4e9;

static const char header[] = "(set-option :produce-models true)\n(set-logic QF_NRA)\n";
static const char determinant[] =
    "(define-fun turn ((ax Real) (ay Real) (bx Real) (by Real) (cx Real) (cy Real)) Real\n"
    "  (- (* (- bx ax) (- cy ay)) (* (- cx ax) (- by ay))))\n";

static void write_ending(hd_text *formula, int count, const bool *placed)
{
    hd_text_print(formula, "(check-sat)\n");
    if (count == 0)
        return;
    hd_text_print(formula, "(get-value (");
    for (int point = 0; point < count; point++)
        if (!placed || placed[point])
            hd_text_print(formula, " x%d y%d w%d", point, point, point);
    hd_text_print(formula, "))\n");
}

static void write_turn(hd_text *formula, const char *relation, int a, int b, int c)
{
    hd_text_print(formula, "(assert (%s (turn x%d y%d x%d y%d x%d y%d) 0.0))\n", relation, a, a, b,
                  b, c, c);
}

static void write_plain_line(hd_text *formula, const hd_incidence *incidence, int line)
{
    int bases[2] = {0}, found = 0;
    for (int point = 0; found < 2 && point < incidence->point_count; point++)
        if (hd_incidence_relation(incidence, line, point) == HD_ON)
            bases[found++] = point;
    for (int point = 0; found == 2 && point < incidence->point_count; point++) {
        const hd_relation relation = hd_incidence_relation(incidence, line, point);
        if (relation != HD_FREE && point != bases[0] && point != bases[1])
            write_turn(formula, relation == HD_ON ? "=" : "distinct", bases[0], bases[1], point);
    }
}

void hd_line_formula_false(hd_text *formula, const char *reason)
{
    hd_text_print(formula, "%s(assert false) ; %s\n(check-sat)\n", header, reason);
}

bool hd_line_formula_plain(hd_text *formula, const hd_incidence *incidence, hd_budget *budget,
                           hd_error *error)
{
    const int count = incidence->point_count;
    if (count * (0.5 * count + incidence->line_count) > MOST_ASSERTIONS)
        return hd_fail(error, "the formula would pass the limit of %d assertions", MOST_ASSERTIONS);
    hd_text_print(formula, "%s%s", header, determinant);
    for (int point = 0; point < count; point++)
        hd_text_print(formula,
                      "(declare-const x%d Real) (declare-const y%d Real) "
                      "(define-fun w%d () Real 1.0)\n",
                      point, point, point);
    if (count >= 2)
        hd_text_print(formula, "(assert (and (= x0 0.0) (= y0 0.0) (= x1 1.0) (= y1 0.0)))\n");
    for (int a = 0; a < count && !hd_budget_spent(budget); a++)
        for (int b = 0; b < a; b++)
            hd_text_print(formula, "(assert (or (distinct x%d x%d) (distinct y%d y%d)))\n", a, b, a,
                          b);
    for (int line = 0; line < incidence->line_count; line++)
        if (!hd_budget_spent(budget))
            write_plain_line(formula, incidence, line);
    write_ending(formula, count, NULL);
    return !hd_budget_spent(budget) || hd_fail(error, "the limit on time or memory was reached");
}

static void write_integer(hd_text *formula, const fmpz_t value)
{
    char *digits = fmpz_get_str(NULL, 10, value);
    if (digits[0] == '-')
        hd_text_print(formula, "(- %s.0)", digits + 1);
    else
        hd_text_print(formula, "%s.0", digits);
    flint_free(digits);
}

static void write_poly(hd_text *formula, const hd_poly *poly, const hd_ring *ring)
{
    hd_text_print(formula, "%s", poly->length == 0 ? "0.0" : poly->length > 1 ? "(+ " : "");
    for (slong term = 0; term < poly->length; term++) {
        slong exponents[HD_MAX_VARIABLES], degree = 0;
        fmpz_mpoly_get_term_exp_si(exponents, poly, term, ring->context);
        for (int variable = 0; variable < ring->variable_count; variable++)
            degree += exponents[variable];
        hd_text_print(formula, "%s%s", term ? " " : "", degree ? "(* " : "");
        write_integer(formula, poly->coeffs + term);
        for (int variable = 0; variable < ring->variable_count; variable++)
            for (slong power = 0; power < exponents[variable]; power++)
                hd_text_print(formula, " t%d", variable);
        hd_text_print(formula, "%s", degree ? ")" : "");
    }
    hd_text_print(formula, "%s", poly->length > 1 ? ")" : "");
}

/* That at least one of the polynomials is, or is not, zero. */
static void write_clause(hd_text *formula, const char *relation, const hd_poly *polys, int count,
                         const hd_ring *ring)
{
    hd_text_print(formula, "(assert%s", count == 0 ? " false" : count > 1 ? " (or" : "");
    for (int i = 0; i < count; i++) {
        hd_text_print(formula, " (%s ", relation);
        write_poly(formula, &polys[i], ring);
        hd_text_print(formula, " 0.0)");
    }
    hd_text_print(formula, "%s)\n", count > 1 ? ")" : "");
}

/* A zero polynomial is kept as it is, and makes the formula false. */
static void add_inequation(hd_polys *factors, hd_poly *poly, hd_ring *ring)
{
    for (int i = 0; i < factors->count && poly->length > 1; i++)
        if (factors->at[i].length > 0 && factors->at[i].length <= 3)
            hd_poly_divide_out(poly, &factors->at[i], ring);
    if (!hd_poly_is_zero(poly))
        hd_poly_factor(factors, poly, ring);
    else if (!hd_polys_contain(factors, poly, ring))
        hd_polys_append(factors, poly, ring);
}

static hd_polys inequations(const hd_placement *placement, const hd_polys *nonzero)
{
    const hd_incidence *incidence = placement->plan->incidence;
    hd_ring *ring = placement->ring;
    hd_polys factors = {0};
    hd_poly product;
    hd_poly_vector join;
    hd_poly_init(&product, ring);
    hd_poly_vector_init(&join, ring);
    for (int line = 0; line < incidence->line_count && !ring->exhausted; line++) {
        const int *bases = placement->plan->bases[line];
        if (!hd_placement_has_line(placement, line))
            continue;
        hd_poly_vector_cross(&join, &placement->vectors[bases[0]], &placement->vectors[bases[1]],
                             ring);
        for (int point = 0; point < incidence->point_count; point++)
            if (placement->placed[point] &&
                hd_incidence_relation(incidence, line, point) == HD_OFF) {
                hd_poly_vector_dot(&product, &join, &placement->vectors[point], ring);
                add_inequation(&factors, &product, ring);
            }
    }
    for (int i = 0; i < nonzero->count; i++) {
        fmpz_mpoly_set(&product, &nonzero->at[i], ring->context);
        add_inequation(&factors, &product, ring);
    }
    hd_poly_clear(&product, ring);
    hd_poly_vector_clear(&join, ring);
    return factors;
}

static void write_equation(hd_text *formula, const hd_poly *equation, const hd_polys *nonzero,
                           hd_ring *ring)
{
    if (hd_poly_is_zero(equation))
        return;
    hd_polys factors = {0};
    hd_poly_factor(&factors, equation, ring);
    for (int i = factors.count - 1; i >= 0; i--)
        if (hd_polys_contain(nonzero, &factors.at[i], ring))
            hd_polys_take(NULL, &factors, i, ring);
    write_clause(formula, "=", factors.at, factors.count, ring);
    hd_polys_clear(&factors, ring);
}

/* For the pairs that no inequation keeps apart already. */
static void write_distinctness(hd_text *formula, const hd_placement *placement)
{
    const hd_incidence *incidence = placement->plan->incidence;
    hd_poly_vector join;
    hd_poly_vector_init(&join, placement->ring);
    for (int a = 0; a < incidence->point_count; a++)
        for (int b = 0; b < a && placement->placed[a]; b++)
            if (placement->placed[b] && !hd_incidence_separates(incidence, a, b)) {
                hd_poly_vector_cross(&join, &placement->vectors[a], &placement->vectors[b],
                                     placement->ring);
                write_clause(formula, "distinct", join.at, 3, placement->ring);
            }
    hd_poly_vector_clear(&join, placement->ring);
}

/* The line at infinity is (h0, h1, 1): it may be moved a little, so the 1 loses nothing. With
 * hI its value at point I, a turn has the sign of a determinant times three of the hI. */
static void write_signs(hd_text *formula, const hd_placement *placement,
                        const hd_sign_conditions *signs)
{
    hd_text_print(formula, "(declare-const ha Real) (declare-const hb Real)\n"
                           "(declare-const mirror Bool)\n");
    for (int i = 0; i < placement->plan->incidence->point_count; i++)
        hd_text_print(formula,
                      "(define-fun h%d () Real (+ (* ha X%d) (* hb Y%d) W%d))\n"
                      "(assert (distinct h%d 0.0))\n"
                      "(define-fun x%d () Real (/ (ite mirror (- X%d) X%d) h%d))\n"
                      "(define-fun y%d () Real (/ Y%d h%d)) (define-fun w%d () Real 1.0)\n",
                      i, i, i, i, i, i, i, i, i, i, i, i, i);
    hd_poly det;
    hd_poly_init(&det, placement->ring);
    for (int i = 0; i < signs->count; i++) {
        const int a = signs->at[i].a, b = signs->at[i].b, c = signs->at[i].c;
        const char *equal = signs->at[i].or_zero ? "=" : "";
        const char same = signs->at[i].sign > 0 ? '>' : '<', other = same == '>' ? '<' : '>';
        if (signs->at[i].kind == HD_SIGN_TURN) {
            hd_placement_determinant(&det, placement, a, b, c);
            hd_text_print(formula, "(assert (let ((v (* h%d h%d h%d ", a, b, c);
            write_poly(formula, &det, placement->ring);
            hd_text_print(formula, "))) (ite mirror (%c%s v 0.0) (%c%s v 0.0))))\n", other, equal,
                          same, equal);
            continue;
        }
        hd_text_print(formula, "(assert (%c%s (* h%d h%d (+", same, equal, a, c);
        for (const char *axis = "XY"; *axis; axis++)
            hd_text_print(formula,
                          " (* (- (* %c%d h%d) (* %c%d h%d)) (- (* %c%d h%d) (* %c%d h%d)))", *axis,
                          a, b, *axis, b, a, *axis, b, c, *axis, c, b);
        hd_text_print(formula, ")) 0.0))\n");
    }
    hd_poly_clear(&det, placement->ring);
}

void hd_line_formula_of_placement(hd_text *formula, const hd_placement *placement,
                                  const hd_polys *equations, const hd_polys *nonzero,
                                  const hd_sign_conditions *signs)
{
    const int count = placement->plan->incidence->point_count;
    hd_text_print(formula, "%s", header);
    for (int i = 0; i < placement->live_count; i++)
        hd_text_print(formula, "(declare-const t%d Real)\n", placement->live[i]);
    for (int point = 0; point < count; point++)
        for (int i = 0; i < 3 && placement->placed[point]; i++) {
            hd_text_print(formula, "(define-fun %c%d () Real ", (signs->count ? "XYW" : "xyw")[i],
                          point);
            write_poly(formula, &placement->vectors[point].at[i], placement->ring);
            hd_text_print(formula, ")\n");
        }
    hd_polys factors = inequations(placement, nonzero);
    for (int i = 0; i < equations->count; i++)
        write_equation(formula, &equations->at[i], &factors, placement->ring);
    for (int i = 0; i < factors.count; i++)
        write_clause(formula, "distinct", &factors.at[i], 1, placement->ring);
    hd_polys_clear(&factors, placement->ring);
    write_distinctness(formula, placement);
    if (signs->count > 0)
        write_signs(formula, placement, signs);
    write_ending(formula, count, placement->placed);
}

bool hd_line_formula_reduced(hd_text *formula, const hd_incidence *incidence, hd_random *random,
                             hd_budget *budget)
{
    hd_construction plan;
    hd_ring ring;
    hd_placement placement;
    hd_polys equations = {0};
    hd_text text = {0};
    hd_construction_init(&plan, incidence, PLAN_TRIALS / (1 + incidence->point_count / 50), false,
                         random);
    hd_ring_init(&ring, HD_MAX(1, HD_MIN(plan.parameter_count, HD_MAX_VARIABLES)), SIZE_LIMIT,
                 WORK_LIMIT, budget);
    hd_placement_init(&placement, &plan, &ring);
    for (int i = plan.frame_size; i < incidence->point_count && !ring.exhausted; i++)
        hd_placement_place(&equations, &placement, plan.order[i]);
    if (!ring.exhausted)
        hd_line_formula_of_placement(&text, &placement, &equations, &(hd_polys){0},
                                     &(hd_sign_conditions){0});
    const bool written = !ring.exhausted;
    if (written)
        hd_text_append(formula, text.bytes, text.size);
    hd_text_clear(&text);
    hd_polys_clear(&equations, &ring);
    hd_placement_clear(&placement);
    hd_ring_clear(&ring);
    hd_construction_clear(&plan);
    return written;
}
