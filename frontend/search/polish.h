/* Shrinks and draws finds. That solves further instances, so it too is done by workers. */
#ifndef HD_FRONTEND_SEARCH_POLISH_H
#define HD_FRONTEND_SEARCH_POLISH_H

#include "frontend/search/condition.h"
#include "frontend/search/observer.h"
#include "frontend/search/tally.h"

typedef struct {
    hd_condition *condition;
    bool shrink;
    const char *folder; /* for the instances and their pictures, or NULL */
    int jobs;
    hd_observer observer;
} hd_polish;

/* For each of the entries, adds an object to `finds` with its "number" and "instance", and with
 * "shrunk" and "pictures" where there are any. */
bool hd_polish_finds(json_t *finds, const hd_polish *how, const hd_entry *const *entries, int count,
                     hd_error *error);

#endif
