/* The steps that draw a fact, or a contradiction, from other facts. */
#include "check/lines/replay.h"

#include <string.h>

static bool suppose(hd_replay *replay, bool zero)
{
    hd_fact_table *fact_table = &replay->fact_table;
    if (!hd_replay_polynomial(replay->scratch.at, replay))
        return false;
    hd_open_case opened = {.supposed = fact_table->facts.count,
                           .placing_count = replay->placings.count};
    memcpy(opened.meaning_since, fact_table->meaning_since, sizeof opened.meaning_since);
    HD_PUSH(&replay->cases, opened);
    hd_fact_table_add(fact_table, replay->scratch.at, zero);
    return true;
}

static bool suppose_zero(hd_replay *replay)
{
    return suppose(replay, true);
}

static bool suppose_nonzero(hd_replay *replay)
{
    return suppose(replay, false);
}

/* Adds the first polynomial of the scratch as an equation, if the step is sound. */
static bool conclude(hd_replay *replay, bool sound)
{
    if (sound)
        hd_fact_table_add(&replay->fact_table, replay->scratch.at, true);
    return sound;
}

static bool define(hd_replay *replay)
{
    const fmpz_mpoly_ctx_struct *context = replay->fact_table.context;
    fmpz_mpoly_struct *name = &replay->scratch.at[0], *value = &replay->scratch.at[1];
    if (!hd_replay_new_variable(name, replay) || !hd_replay_polynomial(value, replay))
        return false;
    const int variable = hd_fact_table_only_variable(name, &replay->fact_table);
    fmpz_mpoly_sub(name, name, value, context);
    return conclude(replay, fmpz_mpoly_degree_si(value, variable, context) < 1);
}

/* Takes a variable that the polynomial holds. */
static slong read_degree(int *variable, const fmpz_mpoly_t poly, hd_replay *replay)
{
    return poly && hd_replay_number(variable, replay, HD_FACT_VARIABLES)
               ? fmpz_mpoly_degree_si(poly, *variable, replay->fact_table.context)
               : 0;
}

/* The remainder of an equation is one, whatever the leading coefficient. */
static bool remainder_of(hd_replay *replay)
{
    const hd_fact *fact = hd_replay_fact(replay);
    if (!fact)
        return false;
    int variable = 0;
    const fmpz_mpoly_struct *divisor =
        fact->zero ? hd_replay_equation(replay) : hd_replay_divisor(&variable, replay);
    if (!divisor || (fact->zero && read_degree(&variable, divisor, replay) < 1))
        return false;
    fmpz_mpoly_set(replay->scratch.at, &fact->poly, replay->fact_table.context);
    hd_fact_table_reduce(replay->scratch.at, 1, divisor, variable, &replay->fact_table);
    hd_fact_table_add(&replay->fact_table, replay->scratch.at, fact->zero);
    return true;
}

static bool resultant(hd_replay *replay)
{
    const fmpz_mpoly_struct *a = hd_replay_equation(replay), *b = hd_replay_equation(replay);
    int variable = 0;
    if (!a || read_degree(&variable, b, replay) < 1 ||
        fmpz_mpoly_degree_si(a, variable, replay->fact_table.context) < 1)
        return false;
    hd_fact_table_resultant(replay->scratch.at, a, b, variable, &replay->fact_table);
    return conclude(replay, true);
}

static bool multiple(hd_replay *replay)
{
    const fmpz_mpoly_struct *equation = hd_replay_equation(replay);
    if (!equation || !hd_replay_polynomial(replay->scratch.at, replay))
        return false;
    hd_fact_table_mul(replay->scratch.at, replay->scratch.at, equation, &replay->fact_table);
    return conclude(replay, true);
}

/* Drops the highest power of a variable, whose coefficient is a multiple of a second equation. */
static bool tail(hd_replay *replay)
{
    hd_fact_table *fact_table = &replay->fact_table;
    const fmpz_mpoly_struct *equation = hd_replay_equation(replay);
    const fmpz_mpoly_struct *vanishing = hd_replay_equation(replay);
    fmpz_mpoly_struct *head = &replay->scratch.at[0], *leading = &replay->scratch.at[1];
    int variable = 0;
    const slong degree = read_degree(&variable, equation, replay);
    if (degree < 1 || !vanishing || vanishing->length == 0)
        return false;
    hd_fact_table_coefficient(leading, equation, variable, degree, fact_table);
    fmpz_mpoly_gen(head, variable, fact_table->context);
    fmpz_mpoly_pow_ui(head, head, (ulong)degree, fact_table->context);
    hd_fact_table_mul(head, head, leading, fact_table);
    fmpz_mpoly_sub(head, equation, head, fact_table->context);
    return conclude(replay, fmpz_mpoly_divides(leading, leading, vanishing, fact_table->context));
}

/* The equation is a power of the given polynomial times what cannot vanish. */
static bool factor(hd_replay *replay)
{
    hd_fact_table *fact_table = &replay->fact_table;
    const fmpz_mpoly_struct *equation = hd_replay_equation(replay);
    fmpz_mpoly_struct *given = &replay->scratch.at[0], *rest = &replay->scratch.at[1];
    if (!equation || !hd_replay_polynomial(given, replay) ||
        fmpz_mpoly_is_fmpz(given, fact_table->context))
        return false;
    fmpz_mpoly_set(rest, equation, fact_table->context);
    hd_fact_table_divide_out(rest, given, fact_table);
    return conclude(replay, hd_fact_table_is_nonzero(fact_table, rest));
}

static bool is_never_positive(const fmpz_mpoly_t poly, hd_fact_table *fact_table)
{
    fmpz_mpoly_factor_t factors;
    fmpz_mpoly_factor_init(factors, fact_table->context);
    bool never = !fact_table->stopped && fmpz_mpoly_factor(factors, poly, fact_table->context);
    int sign = fmpz_sgn(factors->constant);
    for (slong i = 0; never && i < factors->num; i++)
        if (fmpz_is_odd(factors->exp + i)) {
            never = hd_fact_table_is_definite(factors->poly + i, fact_table);
            sign *= fmpz_sgn(factors->poly[i].coeffs);
        }
    fmpz_mpoly_factor_clear(factors, fact_table->context);
    return never && sign <= 0;
}

/* Where at^2 + bt + c = 0, the discriminant is (2at + b)^2. If it is never positive, it is zero. */
static bool discriminant(hd_replay *replay)
{
    hd_fact_table *fact_table = &replay->fact_table;
    const fmpz_mpoly_struct *equation = hd_replay_equation(replay);
    fmpz_mpoly_struct *at = replay->scratch.at;
    int variable = 0;
    if (read_degree(&variable, equation, replay) != 2)
        return false;
    for (int power = 0; power <= 2; power++)
        hd_fact_table_coefficient(&at[power], equation, variable, power, fact_table);
    hd_fact_table_mul(&at[1], &at[1], &at[1], fact_table);
    hd_fact_table_mul(&at[0], &at[0], &at[2], fact_table);
    fmpz_mpoly_scalar_mul_si(&at[0], &at[0], 4, fact_table->context);
    fmpz_mpoly_sub(&at[0], &at[1], &at[0], fact_table->context);
    return conclude(replay, is_never_positive(&at[0], fact_table));
}

static bool forced_zero(hd_replay *replay)
{
    const hd_fact *fact = hd_replay_fact(replay);
    if (!fact || fact->zero)
        return false;
    fmpz_mpoly_set(replay->scratch.at, &fact->poly, replay->fact_table.context);
    return hd_replay_vanish(replay->scratch.at, 1, replay);
}

static bool cancel(hd_replay *replay)
{
    const fmpz_mpoly_struct *equation = hd_replay_equation(replay);
    return equation && hd_fact_table_is_nonzero(&replay->fact_table, equation);
}

/* Two equations in one variable without a common factor; the first may be a constant. */
static bool coprime(hd_replay *replay)
{
    hd_fact_table *fact_table = &replay->fact_table;
    const fmpz_mpoly_struct *a = hd_replay_equation(replay), *b = hd_replay_equation(replay);
    const int variable = a && b ? hd_fact_table_only_variable(b, fact_table) : -1;
    return variable >= 0 && fmpz_mpoly_is_fmpz_poly(a, variable, fact_table->context) &&
           fmpz_mpoly_gcd(replay->scratch.at, a, b, fact_table->context) &&
           fmpz_mpoly_is_fmpz(replay->scratch.at, fact_table->context);
}

static bool no_real_root(hd_replay *replay)
{
    const fmpz_mpoly_struct *equation = hd_replay_equation(replay);
    return equation && hd_fact_table_is_definite(equation, &replay->fact_table);
}

const hd_replay_rule hd_algebraic_rules[] = {{"suppose-zero", suppose_zero, false},
                                             {"suppose-nonzero", suppose_nonzero, false},
                                             {"define", define, false},
                                             {"remainder", remainder_of, false},
                                             {"resultant", resultant, false},
                                             {"multiple", multiple, false},
                                             {"tail", tail, false},
                                             {"factor", factor, false},
                                             {"discriminant", discriminant, false},
                                             {"nonzero", forced_zero, true},
                                             {"cancel", cancel, true},
                                             {"coprime", coprime, true},
                                             {"no-real-root", no_real_root, true},
                                             {0}};
