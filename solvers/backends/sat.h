/* One incremental interface to CaDiCaL, PicoSAT, Z3 and outside programs. A solver watches a
 * formula: add clauses to that at any time, and the next call sees them. */
#ifndef HD_SOLVERS_BACKENDS_SAT_H
#define HD_SOLVERS_BACKENDS_SAT_H

#include "base/options.h"
#include "base/outcome.h"
#include "encode/cnf/cnf.h"

typedef struct hd_sat hd_sat;

typedef enum {
    HD_SAT_SATISFIABLE,
    HD_SAT_UNSATISFIABLE,
    HD_SAT_PAUSED,  /* the limit on conflicts was reached; call again to go on */
    HD_SAT_STOPPED, /* for good: see hd_sat_stopped */
    HD_SAT_FAILED   /* see the error */
} hd_sat_status;

typedef struct {
    const int *assumptions; /* literals that hold for this call alone */
    int assumption_count;
    int conflicts; /* roughly the most to spend; 0 is no limit. An outside program ignores it. */
} hd_sat_call;

/* The options pick the back end and the seed. All three arguments must outlive the solver. */
hd_sat *hd_sat_new(const hd_cnf *cnf, const hd_options *options, hd_budget *budget);
void hd_sat_free(hd_sat *sat);

/* Before the first call: have the solver try "false" first, where it has such a setting. */
void hd_sat_prefer_false(hd_sat *sat);
/* Likewise: have it keep to long runs between restarts. */
void hd_sat_seldom_restart(hd_sat *sat);

/* `call` may be NULL. */
hd_sat_status hd_sat_solve(hd_sat *sat, const hd_sat_call *call, hd_error *error);

/* After HD_SAT_SATISFIABLE, and until the next call. Adding clauses does not disturb them. */
const bool *hd_sat_model(const hd_sat *sat);
bool hd_sat_value(const hd_sat *sat, int literal);

/* After HD_SAT_UNSATISFIABLE: whether the refutation may have used this assumption. */
bool hd_sat_failed(hd_sat *sat, int assumption);

/* After HD_SAT_STOPPED: sets the outcome to unknown, with the reason. */
void hd_sat_stopped(hd_outcome *outcome, const hd_sat *sat);

/* "sat:cadical", "sat:picosat", "sat:z3" or "sat:external". */
const char *hd_sat_method(const hd_options *options);

#endif
