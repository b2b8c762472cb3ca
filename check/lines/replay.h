/* The state of a case tree's replay, shared by its two groups of rules.
 *
 * The invariant: if there is a drawing that falls under the open cases, then a projective image of
 * it and real values of the variables make every fact true, and make the vector of each placed
 * point a nonzero vector of coordinates for it. */
#ifndef HD_CHECK_LINES_REPLAY_H
#define HD_CHECK_LINES_REPLAY_H

#include "check/lines/case_tree.h"
#include "check/lines/fact_table.h"

typedef struct {
    int point;
    hd_triple vector;
} hd_placing;

/* What to go back to when a case is closed. */
typedef struct {
    int supposed; /* the fact */
    int placing_count;
    int meaning_since[HD_FACT_VARIABLES];
} hd_open_case;

typedef struct {
    const hd_point_conditions *conditions;
    hd_fact_table fact_table;
    HD_VECTOR(hd_placing) placings; /* a point's last one counts */
    HD_VECTOR(hd_open_case) cases;
    int frame[4], frame_size; /* -1 until the frame is set */
    const json_t *step;
    size_t argument; /* the next to be read */
    hd_triple scratch;
} hd_replay;

/* A rule reads its arguments from the step, and is false if it does not apply. */
typedef struct {
    const char *name;
    bool (*apply)(hd_replay *replay);
    bool closes; /* it shows the innermost case to be impossible */
} hd_replay_rule;

/* Both end with a rule without a name. */
extern const hd_replay_rule hd_geometric_rules[], hd_algebraic_rules[];

size_t hd_replay_arguments_left(const hd_replay *replay);
/* Each takes the next argument. */
bool hd_replay_number(int *number, hd_replay *replay, int bound);
bool hd_replay_polynomial(fmpz_mpoly_t result, hd_replay *replay);
const hd_fact *hd_replay_fact(hd_replay *replay);
const fmpz_mpoly_struct *hd_replay_equation(hd_replay *replay);

/* Takes a variable that no vector holds, and gives it a new meaning. */
bool hd_replay_new_variable(fmpz_mpoly_t result, hd_replay *replay);
/* Takes an equation and a variable in which its leading coefficient is known not to vanish. */
const fmpz_mpoly_struct *hd_replay_divisor(int *variable, hd_replay *replay);
/* Takes divisors while it can, and then perhaps an equation. Whether all the polynomials leave
 * remainders that are zero, or multiples of that equation. */
bool hd_replay_vanish(fmpz_mpoly_struct *polys, int count, hd_replay *replay);

/* NULL if the point is not placed. */
const hd_triple *hd_replay_vector(const hd_replay *replay, int point);

#endif
