/* The steps that place points, or that turn a condition on points into one on polynomials. Dividing
 * a vector by a common factor is sound throughout, since a factor of a nonzero vector is nonzero.
 */
#include "check/lines/replay.h"

static bool all_differ(int a, int b, int c)
{
    return a != b && b != c && a != c;
}

static bool collinear(const hd_replay *replay, int a, int b, int c)
{
    const hd_point_conditions *conditions = replay->conditions;
    return all_differ(a, b, c) && conditions->collinear(conditions->context, (int[]){a, b, c});
}

static bool apart(const hd_replay *replay, int a, int b, int c)
{
    const hd_point_conditions *conditions = replay->conditions;
    return all_differ(a, b, c) && conditions->apart(conditions->context, (int[]){a, b, c});
}

static bool read_points(int *points, int count, bool placed, hd_replay *replay)
{
    for (int i = 0; i < count; i++)
        if (!hd_replay_number(&points[i], replay, replay->conditions->point_count) ||
            (hd_replay_vector(replay, points[i]) != NULL) != placed)
            return false;
    return replay->frame_size >= 0;
}

/* Gives the point the vector in the scratch. */
static void place(hd_replay *replay, int point)
{
    hd_triple_normalize(&replay->scratch, &replay->fact_table);
    HD_PUSH(&replay->placings, (hd_placing){point, replay->scratch});
    hd_triple_init(&replay->scratch, &replay->fact_table);
}

static void join(hd_triple *result, const int points[2], hd_replay *replay)
{
    hd_triple_cross(result, hd_replay_vector(replay, points[0]),
                    hd_replay_vector(replay, points[1]), &replay->fact_table);
}

/* A projective map takes up to four points, no three collinear, to the standard frame. */
static bool frame(hd_replay *replay)
{
    if (replay->frame_size >= 0 || replay->cases.count > 0)
        return false;
    int *corners = replay->frame;
    for (replay->frame_size = 0; replay->frame_size < 4 && hd_replay_arguments_left(replay) > 0;) {
        const int k = replay->frame_size++;
        if (!read_points(&corners[k], 1, false, replay))
            return false;
        for (int i = 0; i < k; i++)
            for (int j = 0; j < i; j++)
                if (!apart(replay, corners[i], corners[j], corners[k]))
                    return false;
        for (int i = 0; i < 3; i++)
            fmpz_mpoly_set_si(&replay->scratch.at[i], i == k || k == 3, replay->fact_table.context);
        place(replay, corners[k]);
    }
    return true;
}

/* A coordinate can be scaled to 1 if the point is off the side of the frame where it is 0. The
 * index 3 scales none. */
static bool free_point(hd_replay *replay)
{
    int point, unit;
    if (!read_points(&point, 1, false, replay) || !hd_replay_number(&unit, replay, 4))
        return false;
    const int a = (unit + 1) % 3, b = (unit + 2) % 3;
    if (unit < 3 && (HD_MAX(a, b) >= replay->frame_size ||
                     !apart(replay, replay->frame[a], replay->frame[b], point)))
        return false;
    fmpz_mpoly_struct *at = replay->scratch.at;
    for (int i = 0; i < 3; i++) {
        fmpz_mpoly_one(&at[i], replay->fact_table.context);
        if (i != unit && !hd_replay_new_variable(&at[i], replay))
            return false;
        for (int j = 0; j < i; j++)
            if (fmpz_mpoly_equal(&at[i], &at[j], replay->fact_table.context))
                return false;
    }
    place(replay, point);
    return true;
}

/* A + tB is every point of the line but B. */
static bool slide(hd_replay *replay)
{
    int point, ends[2];
    fmpz_mpoly_struct *at = replay->scratch.at;
    if (!read_points(&point, 1, false, replay) || !read_points(ends, 2, true, replay) ||
        !collinear(replay, ends[0], ends[1], point) || !hd_replay_new_variable(&at[2], replay))
        return false;
    for (int i = 0; i < 3; i++) {
        hd_fact_table_mul(&at[i], &at[2], &hd_replay_vector(replay, ends[1])->at[i],
                          &replay->fact_table);
        fmpz_mpoly_add(&at[i], &at[i], &hd_replay_vector(replay, ends[0])->at[i],
                       replay->fact_table.context);
    }
    place(replay, point);
    return true;
}

static bool meet(hd_replay *replay)
{
    int point, p[4];
    if (!read_points(&point, 1, false, replay) || !read_points(p, 4, true, replay) ||
        !collinear(replay, p[0], p[1], point) || !collinear(replay, p[2], p[3], point))
        return false;
    /* The two lines differ if any three of the five points are not collinear. */
    if (!apart(replay, p[0], p[1], p[2]) && !apart(replay, p[0], p[1], p[3]) &&
        !apart(replay, p[2], p[3], p[0]) && !apart(replay, p[2], p[3], p[1]))
        return false;
    hd_triple lines[2];
    for (size_t i = 0; i < 2; i++) {
        hd_triple_init(&lines[i], &replay->fact_table);
        join(&lines[i], &p[2 * i], replay);
        hd_triple_normalize(&lines[i], &replay->fact_table);
    }
    hd_triple_cross(&replay->scratch, &lines[0], &lines[1], &replay->fact_table);
    place(replay, point);
    hd_triple_clear(&lines[0], &replay->fact_table);
    hd_triple_clear(&lines[1], &replay->fact_table);
    return true;
}

static bool incidence(hd_replay *replay)
{
    int p[3];
    if (!read_points(p, 3, true, replay) || !collinear(replay, p[0], p[1], p[2]))
        return false;
    fmpz_mpoly_t equation;
    fmpz_mpoly_init(equation, replay->fact_table.context);
    join(&replay->scratch, p, replay);
    hd_triple_normalize(&replay->scratch, &replay->fact_table);
    hd_triple_dot(equation, &replay->scratch, hd_replay_vector(replay, p[2]), &replay->fact_table);
    hd_fact_table_add(&replay->fact_table, equation, true);
    fmpz_mpoly_clear(equation, replay->fact_table.context);
    return true;
}

/* Each vector is only scaled, by a power of a leading coefficient that does not vanish. */
static bool substitute(hd_replay *replay)
{
    hd_fact_table *fact_table = &replay->fact_table;
    int variable;
    const fmpz_mpoly_struct *divisor = hd_replay_divisor(&variable, replay);
    const slong degree = divisor ? fmpz_mpoly_degree_si(divisor, variable, fact_table->context) : 0;
    for (int i = replay->placings.count - 1; divisor && i >= 0; i--) {
        const hd_placing *placing = &replay->placings.at[i];
        bool reducible = false;
        for (int k = 0; k < 3; k++)
            reducible |= fmpz_mpoly_degree_si(&placing->vector.at[k], variable,
                                              fact_table->context) >= degree;
        if (!reducible || hd_replay_vector(replay, placing->point) != &placing->vector)
            continue;
        for (int k = 0; k < 3; k++)
            fmpz_mpoly_set(&replay->scratch.at[k], &placing->vector.at[k], fact_table->context);
        hd_fact_table_reduce(replay->scratch.at, 3, divisor, variable, fact_table);
        place(replay, placing->point);
    }
    return divisor != NULL;
}

static bool forced_equal(hd_replay *replay)
{
    int p[2];
    if (!read_points(p, 2, true, replay) || p[0] == p[1])
        return false;
    join(&replay->scratch, p, replay);
    return hd_replay_vanish(replay->scratch.at, 3, replay);
}

static bool forced_collinear(hd_replay *replay)
{
    int p[3];
    if (!read_points(p, 3, true, replay) || !apart(replay, p[0], p[1], p[2]))
        return false;
    fmpz_mpoly_t determinant;
    fmpz_mpoly_init(determinant, replay->fact_table.context);
    join(&replay->scratch, p, replay);
    hd_triple_dot(determinant, &replay->scratch, hd_replay_vector(replay, p[2]),
                  &replay->fact_table);
    const bool vanishes = hd_replay_vanish(determinant, 1, replay);
    fmpz_mpoly_clear(determinant, replay->fact_table.context);
    return vanishes;
}

const hd_replay_rule hd_geometric_rules[] = {{"frame", frame, false},
                                             {"free", free_point, false},
                                             {"slide", slide, false},
                                             {"meet", meet, false},
                                             {"collinear", incidence, false},
                                             {"substitute", substitute, false},
                                             {"distinct", forced_equal, true},
                                             {"apart", forced_collinear, true},
                                             {0}};
