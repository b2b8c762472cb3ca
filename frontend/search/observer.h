/* Who started a long run: how they stop it, and hear from it. */
#ifndef HD_FRONTEND_SEARCH_OBSERVER_H
#define HD_FRONTEND_SEARCH_OBSERVER_H

#include <stdatomic.h>

typedef struct {
    const atomic_bool *interrupt;
    void (*say)(const char *line, void *context);           /* a line that is meant to stay */
    void (*show_progress)(const char *line, void *context); /* one that the next replaces */
    void *context;
} hd_observer;

#endif
