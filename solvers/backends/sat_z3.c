/* Z3's incremental SAT core, in a child process that lasts as long as the solver. Z3 has global
 * locks, so if it ever ran in the caller's process, a child of another thread could inherit one. */
#include "solvers/backends/channel.h"
#include "solvers/backends/process_tree.h"
#include "solvers/backends/sat_backend.h"

#include <limits.h>
#include <poll.h>
#include <unistd.h>
#include <z3.h>

enum { POLL_MILLISECONDS = 10 };

/* The literals follow it: clauses, or the assumptions of a call. A call's reply is its status, and
 * then a flag for each variable of the model, or for each assumption that failed. */
typedef struct {
    int is_call, literal_count, variable_count, conflicts;
} message;

/* ---- The child ---- */

typedef struct {
    Z3_context context;
    Z3_solver solver;
    HD_VECTOR(Z3_ast) variables; /* variable v is at v - 1 */
    int seed;
    int conflicts; /* the limit that is set; -1 before the first call */
} engine;

static Z3_ast term_of(engine *self, int literal)
{
    Z3_context context = self->context;
    while (self->variables.count < abs(literal)) {
        Z3_symbol name = Z3_mk_int_symbol(context, self->variables.count + 1);
        HD_PUSH(&self->variables, Z3_mk_const(context, name, Z3_mk_bool_sort(context)));
    }
    Z3_ast variable = self->variables.at[abs(literal) - 1];
    return literal > 0 ? variable : Z3_mk_not(context, variable);
}

static void assert_clauses(engine *self, const int *literals, int count)
{
    HD_VECTOR(Z3_ast) clause = {0};
    for (int i = 0; i < count; i++) {
        if (literals[i]) {
            HD_PUSH(&clause, term_of(self, literals[i]));
            continue;
        }
        Z3_solver_assert(self->context, self->solver,
                         clause.count ? Z3_mk_or(self->context, (unsigned)clause.count, clause.at)
                                      : Z3_mk_false(self->context));
        clause.count = 0;
    }
    HD_CLEAR(&clause);
}

static void set_parameters(engine *self, int conflicts)
{
    Z3_context context = self->context;
    Z3_params parameters = Z3_mk_params(context);
    Z3_params_inc_ref(context, parameters);
    Z3_params_set_bool(context, parameters, Z3_mk_string_symbol(context, "ctrl_c"), false);
    Z3_params_set_uint(context, parameters, Z3_mk_string_symbol(context, "random_seed"),
                       (unsigned)self->seed);
    Z3_params_set_uint(context, parameters, Z3_mk_string_symbol(context, "max_conflicts"),
                       conflicts ? (unsigned)conflicts : UINT_MAX);
    Z3_solver_set_params(context, self->solver, parameters);
    Z3_params_dec_ref(context, parameters);
    self->conflicts = conflicts;
}

static void read_model(bool *model, engine *self, int variable_count)
{
    Z3_context context = self->context;
    Z3_model values = Z3_solver_get_model(context, self->solver);
    Z3_model_inc_ref(context, values);
    for (int variable = 1; variable <= variable_count; variable++) {
        Z3_func_decl name = Z3_get_app_decl(context, Z3_to_app(context, term_of(self, variable)));
        Z3_ast value = Z3_model_get_const_interp(context, values, name);
        model[variable] = value && Z3_get_bool_value(context, value) == Z3_L_TRUE;
    }
    Z3_model_dec_ref(context, values);
}

static void read_core(bool *failed, engine *self, const Z3_ast *assumptions, int count)
{
    Z3_context context = self->context;
    Z3_ast_vector core = Z3_solver_get_unsat_core(context, self->solver);
    Z3_ast_vector_inc_ref(context, core);
    for (unsigned member = 0; member < Z3_ast_vector_size(context, core); member++) {
        Z3_ast term = Z3_ast_vector_get(context, core, member);
        for (int i = 0; i < count; i++)
            failed[i] = failed[i] || Z3_is_eq_ast(context, term, assumptions[i]);
    }
    Z3_ast_vector_dec_ref(context, core);
}

static void answer_call(int channel, engine *self, const message *call, const int *literals)
{
    if (call->conflicts != self->conflicts)
        set_parameters(self, call->conflicts);
    const int count = call->literal_count;
    Z3_ast *assumptions = HD_NEW(Z3_ast, count);
    for (int i = 0; i < count; i++)
        assumptions[i] = term_of(self, literals[i]);
    const Z3_lbool status =
        Z3_solver_check_assumptions(self->context, self->solver, (unsigned)count, assumptions);
    const int flag_count = status == Z3_L_TRUE ? call->variable_count + 1 : count;
    bool *flags = HD_NEW(bool, flag_count);
    if (status == Z3_L_TRUE)
        read_model(flags, self, call->variable_count);
    else if (status == Z3_L_FALSE)
        read_core(flags, self, assumptions, count);
    hd_channel_send(channel, &status, sizeof status);
    hd_channel_send(channel, flags, (size_t)flag_count * sizeof *flags);
    free(flags);
    free(assumptions);
}

static _Noreturn void serve(int channel, int seed)
{
    engine self = {.context = Z3_mk_context(Z3_mk_config()), .seed = seed, .conflicts = -1};
    Z3_set_error_handler(self.context, NULL); /* the default one exits */
    self.solver = Z3_mk_solver_for_logic(self.context, Z3_mk_string_symbol(self.context, "QF_FD"));
    Z3_solver_inc_ref(self.context, self.solver);
    for (message next; hd_channel_receive(channel, &next, sizeof next);) {
        int *literals = HD_NEW(int, next.literal_count);
        if (!hd_channel_receive(channel, literals, (size_t)next.literal_count * sizeof *literals))
            _exit(1);
        if (next.is_call)
            answer_call(channel, &self, &next, literals);
        else
            assert_clauses(&self, literals, next.literal_count);
        free(literals);
    }
    _exit(0);
}

/* ---- The caller ---- */

typedef struct {
    hd_sat_setup setup;
    pid_t child; /* 0: none runs; negative: it is lost */
    int channel;
    int literals_given; /* of the formula */
    double next_memory_check;
    hd_ints core;
} adapter;

static void *start(const hd_sat_setup *setup)
{
    adapter *self = HD_NEW(adapter, 1);
    self->setup = *setup;
    return self;
}

static void end_child(adapter *self, bool lost)
{
    if (self->child > 0)
        hd_channel_close(self->channel, self->child);
    self->child = lost ? -1 : 0;
}

static void tell(adapter *self, message what, const int *literals)
{
    if (self->child > 0 &&
        !(hd_channel_send(self->channel, &what, sizeof what) &&
          hd_channel_send(self->channel, literals, (size_t)what.literal_count * sizeof *literals)))
        end_child(self, true);
}

/* A child that follows one which was killed at a limit gets the clauses anew. */
static void need_child(adapter *self)
{
    if (self->child != 0)
        return;
    self->child = hd_channel_fork(&self->channel);
    if (self->child == 0)
        serve(self->channel, self->setup.options->seed);
    tell(self, (message){.literal_count = self->literals_given}, self->setup.cnf->literals.at);
}

static bool over_budget(adapter *self)
{
    return hd_process_tree_over_budget(self->child, self->setup.budget, &self->next_memory_check);
}

static void add(void *solver, const int *literals, int count)
{
    adapter *self = solver;
    need_child(self);
    if (self->child > 0)
        over_budget(self); /* the caller polls the budget next */
    tell(self, (message){.literal_count = count}, literals);
    self->literals_given += count;
}

static bool receive_core(adapter *self, const hd_sat_call *call)
{
    bool *failed = HD_NEW(bool, call->assumption_count);
    const bool ok =
        hd_channel_receive(self->channel, failed, (size_t)call->assumption_count * sizeof *failed);
    self->core.count = 0;
    for (int i = 0; i < call->assumption_count; i++)
        if (failed[i])
            HD_PUSH(&self->core, call->assumptions[i]);
    hd_ints_make_set(&self->core);
    free(failed);
    return ok;
}

static hd_sat_status solve(void *solver, bool *model, const hd_sat_call *call, hd_error *error)
{
    adapter *self = solver;
    const int variable_count = self->setup.cnf->variable_count;
    need_child(self);
    tell(self, (message){true, call->assumption_count, variable_count, call->conflicts},
         call->assumptions);
    struct pollfd reply = {self->channel, POLLIN, 0};
    while (self->child > 0 && poll(&reply, 1, POLL_MILLISECONDS) <= 0)
        if (over_budget(self)) {
            end_child(self, false);
            return HD_SAT_PAUSED;
        }
    Z3_lbool status;
    if (self->child > 0 && hd_channel_receive(self->channel, &status, sizeof status) &&
        (status == Z3_L_TRUE ? hd_channel_receive(self->channel, model,
                                                  ((size_t)variable_count + 1) * sizeof *model)
                             : receive_core(self, call)))
        return status == Z3_L_TRUE    ? HD_SAT_SATISFIABLE
               : status == Z3_L_FALSE ? HD_SAT_UNSATISFIABLE
                                      : HD_SAT_PAUSED;
    end_child(self, true);
    hd_fail_internal(error, "the process for Z3 could not start, or died; it may lack memory");
    return HD_SAT_FAILED;
}

static bool failed(void *solver, int assumption)
{
    return hd_ints_search(&((adapter *)solver)->core, assumption) >= 0;
}

static void finish(void *solver)
{
    adapter *self = solver;
    end_child(self, false);
    HD_CLEAR(&self->core);
    free(self);
}

const hd_sat_backend hd_sat_z3 = {"sat:z3", start, add, solve, failed, finish};
