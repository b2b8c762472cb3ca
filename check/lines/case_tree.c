/* The steps form a proof by cases. A supposition opens a case, a contradiction closes the innermost
 * one, and the opposite of its supposition is then a fact. A contradiction outside all cases ends
 * the proof. */
#include "base/evidence.h"
#include "check/lines/replay.h"

#include <string.h>

static void forget_placings(hd_replay *replay, int count)
{
    while (replay->placings.count > count)
        hd_triple_clear(&HD_POP(&replay->placings).vector, &replay->fact_table);
}

static void close_case(hd_replay *replay)
{
    const hd_open_case *closed = &HD_POP(&replay->cases);
    hd_fact_table *fact_table = &replay->fact_table;
    forget_placings(replay, closed->placing_count);
    hd_fact_table_truncate(fact_table, closed->supposed + 1);
    memcpy(fact_table->meaning_since, closed->meaning_since, sizeof fact_table->meaning_since);
    HD_LAST(&fact_table->facts).zero = !HD_LAST(&fact_table->facts).zero;
}

static const hd_replay_rule *find_rule(const json_t *step)
{
    const hd_replay_rule *const groups[] = {hd_geometric_rules, hd_algebraic_rules};
    const char *name = json_string_value(json_array_get(step, 0));
    for (int group = 0; name && group < HD_LENGTH(groups); group++)
        for (const hd_replay_rule *rule = groups[group]; rule->name; rule++)
            if (strcmp(rule->name, name) == 0)
                return rule;
    return NULL;
}

static hd_answer run(hd_replay *replay, const json_t *steps, hd_error *why)
{
    for (size_t i = 0; i < json_array_size(steps); i++) {
        replay->step = json_array_get(steps, i);
        replay->argument = 1;
        const hd_replay_rule *rule = find_rule(replay->step);
        const bool holds = rule ? rule->apply(replay) && hd_replay_arguments_left(replay) == 0
                                : hd_step_is_trusted(replay->step);
        if (replay->fact_table.stopped || hd_budget_spent(replay->fact_table.budget))
            return HD_UNKNOWN;
        if (!holds) {
            hd_refuse(why, "step %zu of the case tree (%s) does not follow", i + 1,
                      rule ? rule->name : "no known rule");
            return HD_NO;
        }
        if ((!rule || rule->closes) && replay->cases.count == 0)
            return HD_YES;
        if (!rule || rule->closes)
            close_case(replay);
    }
    hd_refuse(why, "the case tree ends before every case is closed");
    return HD_NO;
}

hd_answer hd_case_tree_check(const json_t *steps, const hd_point_conditions *conditions,
                             hd_budget *budget, hd_error *why)
{
    if (!steps)
        return HD_UNKNOWN;
    hd_replay replay = {.conditions = conditions, .frame_size = -1};
    hd_fact_table_init(&replay.fact_table, budget);
    hd_triple_init(&replay.scratch, &replay.fact_table);
    const hd_answer answer = run(&replay, steps, why);
    forget_placings(&replay, 0);
    HD_CLEAR(&replay.placings);
    HD_CLEAR(&replay.cases);
    hd_triple_clear(&replay.scratch, &replay.fact_table);
    hd_fact_table_clear(&replay.fact_table);
    return answer;
}
