/* The time and memory that one instance may use, and the user's interrupt. Every long loop polls
 * hd_budget_spent, which costs one read of the clock. A zeroed budget has no limits. */
#ifndef HD_BASE_BUDGET_H
#define HD_BASE_BUDGET_H

#include <stdatomic.h>
#include <stdbool.h>

typedef enum { HD_STOP_NONE, HD_STOP_TIME, HD_STOP_MEMORY, HD_STOP_INTERRUPT } hd_stop;

typedef struct hd_budget {
    double start;
    double seconds;               /* 0: no limit */
    int megabytes;                /* of the process's resident memory; 0: no limit */
    const atomic_bool *interrupt; /* may be NULL */
    struct hd_budget *whole;      /* of which this is a slice, or NULL */
    double reserved;              /* seconds, for clearing up */
    double next_memory_check;
    hd_stop stop; /* stays set once a limit is met */
} hd_budget;

/* Seconds on a clock that never goes back. */
double hd_clock(void);
/* A signal may cut it short. */
void hd_sleep(double seconds);

hd_budget hd_budget_start(double seconds, int megabytes, const atomic_bool *interrupt);
/* Ends after `seconds`, or when the whole does. */
hd_budget hd_budget_slice(hd_budget *whole, double seconds);
/* Ends after this share of the time that is left; without a time limit, when the whole does. */
hd_budget hd_budget_share(hd_budget *whole, double share);
/* For work that only improves an answer in hand. It leaves the time to make that exact and check
 * it. */
hd_budget hd_budget_before_check(hd_budget *whole);

/* Makes the time of the whole run out at least so much earlier. */
void hd_budget_reserve(hd_budget *budget, double seconds);

bool hd_budget_spent(hd_budget *budget);
/* Infinity where there is no time limit. */
double hd_budget_seconds_left(const hd_budget *budget);

/* A new sentence that names the limit which was met. */
char *hd_budget_reason(const hd_budget *budget);

#endif
