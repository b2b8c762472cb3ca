#include "check/lines/replay.h"

size_t hd_replay_arguments_left(const hd_replay *replay)
{
    const size_t size = json_array_size(replay->step);
    return size - HD_MIN(size, replay->argument);
}

bool hd_replay_number(int *number, hd_replay *replay, int bound)
{
    const json_t *json = json_array_get(replay->step, replay->argument++);
    const json_int_t value = json_is_integer(json) ? json_integer_value(json) : -1;
    const bool in_range = value >= 0 && value < bound;
    *number = in_range ? (int)value : 0;
    return in_range;
}

bool hd_replay_polynomial(fmpz_mpoly_t result, hd_replay *replay)
{
    const char *text = json_string_value(json_array_get(replay->step, replay->argument++));
    return text && hd_fact_table_parse(result, text, &replay->fact_table);
}

const hd_fact *hd_replay_fact(hd_replay *replay)
{
    int number;
    return hd_replay_number(&number, replay, replay->fact_table.facts.count)
               ? hd_fact_table_fact(&replay->fact_table, number)
               : NULL;
}

const fmpz_mpoly_struct *hd_replay_equation(hd_replay *replay)
{
    const hd_fact *fact = hd_replay_fact(replay);
    return fact && fact->zero ? &fact->poly : NULL;
}

const hd_triple *hd_replay_vector(const hd_replay *replay, int point)
{
    for (int i = replay->placings.count - 1; i >= 0; i--)
        if (replay->placings.at[i].point == point)
            return &replay->placings.at[i].vector;
    return NULL;
}

bool hd_replay_new_variable(fmpz_mpoly_t result, hd_replay *replay)
{
    hd_fact_table *fact_table = &replay->fact_table;
    int variable;
    if (!hd_replay_number(&variable, replay, HD_FACT_VARIABLES))
        return false;
    for (int i = 0; i < replay->placings.count; i++) {
        const hd_placing *placing = &replay->placings.at[i];
        for (int k = 0; k < 3; k++)
            if (fmpz_mpoly_degree_si(&placing->vector.at[k], variable, fact_table->context) > 0 &&
                hd_replay_vector(replay, placing->point) == &placing->vector)
                return false;
    }
    fact_table->meaning_since[variable] = fact_table->facts.count;
    fmpz_mpoly_gen(result, variable, fact_table->context);
    return true;
}

const fmpz_mpoly_struct *hd_replay_divisor(int *variable, hd_replay *replay)
{
    hd_fact_table *fact_table = &replay->fact_table;
    const fmpz_mpoly_struct *divisor = hd_replay_equation(replay);
    if (!divisor || !hd_replay_number(variable, replay, HD_FACT_VARIABLES))
        return NULL;
    const slong degree = fmpz_mpoly_degree_si(divisor, *variable, fact_table->context);
    if (degree < 1)
        return NULL;
    fmpz_mpoly_t leading;
    fmpz_mpoly_init(leading, fact_table->context);
    hd_fact_table_coefficient(leading, divisor, *variable, degree, fact_table);
    const bool sound = hd_fact_table_is_nonzero(fact_table, leading);
    fmpz_mpoly_clear(leading, fact_table->context);
    return sound ? divisor : NULL;
}

bool hd_replay_vanish(fmpz_mpoly_struct *polys, int count, hd_replay *replay)
{
    hd_fact_table *fact_table = &replay->fact_table;
    while (hd_replay_arguments_left(replay) >= 2) {
        int variable;
        const fmpz_mpoly_struct *divisor = hd_replay_divisor(&variable, replay);
        if (!divisor)
            return false;
        for (int i = 0; i < count; i++)
            hd_fact_table_reduce(&polys[i], 1, divisor, variable, fact_table);
    }
    const fmpz_mpoly_struct *last =
        hd_replay_arguments_left(replay) > 0 ? hd_replay_equation(replay) : NULL;
    bool vanish = true;
    for (int i = 0; i < count && vanish; i++)
        vanish = polys[i].length == 0 ||
                 (last && last->length > 0 &&
                  fmpz_mpoly_divides(&polys[i], &polys[i], last, fact_table->context));
    return vanish;
}
