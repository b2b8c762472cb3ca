/* What solvers/backends/sat.c asks of an adapter. */
#ifndef HD_SOLVERS_BACKENDS_SAT_BACKEND_H
#define HD_SOLVERS_BACKENDS_SAT_BACKEND_H

#include "solvers/backends/sat.h"

typedef struct {
    const hd_cnf *cnf;
    const hd_options *options;
    hd_budget *budget;
    bool prefer_false, seldom_restart;
} hd_sat_setup;

typedef struct {
    const char *method;
    void *(*start)(const hd_sat_setup *setup);
    /* Takes whole clauses, each ended by 0. */
    void (*add)(void *solver, const int *literals, int count);
    /* Fills the model if there is one. HD_SAT_PAUSED stands for every kind of limit. */
    hd_sat_status (*solve)(void *solver, bool *model, const hd_sat_call *call, hd_error *error);
    bool (*failed)(void *solver, int assumption);
    void (*finish)(void *solver);
} hd_sat_backend;

extern const hd_sat_backend hd_sat_cadical, hd_sat_picosat, hd_sat_z3, hd_sat_external;

#endif
