#include "base/budget.h"

#include "base/system.h"

#include <math.h>
#include <time.h>

static const double memory_check_interval = 0.01;

double hd_clock(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

void hd_sleep(double seconds)
{
    nanosleep(&(struct timespec){(time_t)seconds, (long)(1e9 * fmod(seconds, 1))}, NULL);
}

hd_budget hd_budget_start(double seconds, int megabytes, const atomic_bool *interrupt)
{
    return (hd_budget){
        .start = hd_clock(), .seconds = seconds, .megabytes = megabytes, .interrupt = interrupt};
}

hd_budget hd_budget_slice(hd_budget *whole, double seconds)
{
    hd_budget slice = hd_budget_start(fmax(seconds, 1e-9), whole->megabytes, NULL);
    slice.whole = whole;
    return slice;
}

hd_budget hd_budget_share(hd_budget *whole, double share)
{
    return hd_budget_slice(whole, share * hd_budget_seconds_left(whole));
}

hd_budget hd_budget_before_check(hd_budget *whole)
{
    return hd_budget_share(whole, 2.0 / 3);
}

void hd_budget_reserve(hd_budget *budget, double seconds)
{
    while (budget->whole)
        budget = budget->whole;
    if (budget->seconds > 0)
        budget->reserved = fmax(budget->reserved, seconds);
}

static hd_stop limit_met(hd_budget *budget)
{
    if (budget->whole && hd_budget_spent(budget->whole))
        return budget->whole->stop;
    if (budget->interrupt && atomic_load(budget->interrupt))
        return HD_STOP_INTERRUPT;
    if (budget->seconds <= 0 && budget->megabytes <= 0)
        return HD_STOP_NONE;
    const double now = hd_clock();
    if (budget->seconds > 0 && now - budget->start + budget->reserved >= budget->seconds)
        return HD_STOP_TIME;
    if (budget->megabytes > 0 && !budget->whole && now >= budget->next_memory_check) {
        budget->next_memory_check = now + memory_check_interval;
        if (hd_system_holds_more_than(budget->megabytes))
            return HD_STOP_MEMORY;
    }
    return HD_STOP_NONE;
}

bool hd_budget_spent(hd_budget *budget)
{
    if (budget->stop == HD_STOP_NONE)
        budget->stop = limit_met(budget);
    return budget->stop != HD_STOP_NONE;
}

double hd_budget_seconds_left(const hd_budget *budget)
{
    const double own =
        budget->seconds > 0 ? fmax(0, budget->start + budget->seconds - hd_clock()) : INFINITY;
    return budget->whole ? fmin(own, hd_budget_seconds_left(budget->whole)) : own;
}

char *hd_budget_reason(const hd_budget *budget)
{
    if (budget->whole && budget->whole->stop != HD_STOP_NONE)
        return hd_budget_reason(budget->whole);
    switch (budget->stop) {
    case HD_STOP_TIME:
        return hd_format("The time limit of %g s was reached.", budget->seconds);
    case HD_STOP_MEMORY:
        return hd_format("The memory limit of %d MB was reached.", budget->megabytes);
    case HD_STOP_INTERRUPT:
        return hd_format("The run was interrupted.");
    default:
        return hd_format("The search ended without an answer.");
    }
}
