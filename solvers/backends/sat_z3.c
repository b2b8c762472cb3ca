/* Z3's incremental SAT core. Z3 has no callback to ask whether it should stop, so during a call a
 * second thread polls the budget and interrupts it. */
#include "solvers/backends/sat_backend.h"

#include <limits.h>
#include <pthread.h>
#include <time.h>
#include <z3.h>

enum { NANOSECONDS_BETWEEN_POLLS = 10000000 };

typedef struct {
    hd_sat_setup setup;
    Z3_context context;
    Z3_solver solver;
    HD_VECTOR(Z3_ast) variables; /* variable v is at v - 1 */
    int conflicts;               /* the limit that is set; -1 before the first call */
    pthread_mutex_t lock;
    pthread_cond_t call_ended;
    bool in_call;
} adapter;

static void *start(const hd_sat_setup *setup)
{
    adapter *self = HD_NEW(adapter, 1);
    Z3_config config = Z3_mk_config();
    *self = (adapter){.setup = *setup, .context = Z3_mk_context(config), .conflicts = -1};
    Z3_del_config(config);
    Z3_set_error_handler(self->context, NULL); /* the default one exits */
    self->solver =
        Z3_mk_solver_for_logic(self->context, Z3_mk_string_symbol(self->context, "QF_FD"));
    Z3_solver_inc_ref(self->context, self->solver);
    pthread_mutex_init(&self->lock, NULL);
    pthread_cond_init(&self->call_ended, NULL);
    return self;
}

static Z3_ast term_of(adapter *self, int literal)
{
    Z3_context context = self->context;
    while (self->variables.count < abs(literal)) {
        Z3_symbol name = Z3_mk_int_symbol(context, self->variables.count + 1);
        HD_PUSH(&self->variables, Z3_mk_const(context, name, Z3_mk_bool_sort(context)));
    }
    Z3_ast variable = self->variables.at[abs(literal) - 1];
    return literal > 0 ? variable : Z3_mk_not(context, variable);
}

static void add(void *solver, const int *literals, int count)
{
    adapter *self = solver;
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

static void set_parameters(adapter *self, int conflicts)
{
    Z3_context context = self->context;
    Z3_params parameters = Z3_mk_params(context);
    Z3_params_inc_ref(context, parameters);
    Z3_params_set_bool(context, parameters, Z3_mk_string_symbol(context, "ctrl_c"), false);
    Z3_params_set_uint(context, parameters, Z3_mk_string_symbol(context, "random_seed"),
                       (unsigned)self->setup.options->seed);
    Z3_params_set_uint(context, parameters, Z3_mk_string_symbol(context, "max_conflicts"),
                       conflicts ? (unsigned)conflicts : UINT_MAX);
    Z3_solver_set_params(context, self->solver, parameters);
    Z3_params_dec_ref(context, parameters);
    self->conflicts = conflicts;
}

static void *watch_budget(void *solver)
{
    adapter *self = solver;
    pthread_mutex_lock(&self->lock);
    while (self->in_call) {
        if (hd_budget_spent(self->setup.budget))
            Z3_solver_interrupt(self->context, self->solver);
        struct timespec until;
        clock_gettime(CLOCK_REALTIME, &until);
        until.tv_nsec += NANOSECONDS_BETWEEN_POLLS;
        until.tv_sec += until.tv_nsec / 1000000000;
        until.tv_nsec %= 1000000000;
        pthread_cond_timedwait(&self->call_ended, &self->lock, &until);
    }
    pthread_mutex_unlock(&self->lock);
    return NULL;
}

static void read_model(bool *model, adapter *self)
{
    Z3_context context = self->context;
    Z3_model values = Z3_solver_get_model(context, self->solver);
    Z3_model_inc_ref(context, values);
    for (int variable = 1; variable <= self->setup.cnf->variable_count; variable++) {
        Z3_func_decl name = Z3_get_app_decl(context, Z3_to_app(context, term_of(self, variable)));
        Z3_ast value = Z3_model_get_const_interp(context, values, name);
        model[variable] = value && Z3_get_bool_value(context, value) == Z3_L_TRUE;
    }
    Z3_model_dec_ref(context, values);
}

static hd_sat_status solve(void *solver, bool *model, const hd_sat_call *call, hd_error *error)
{
    adapter *self = solver;
    if (call->conflicts != self->conflicts)
        set_parameters(self, call->conflicts);
    pthread_t watcher;
    self->in_call = true;
    if (pthread_create(&watcher, NULL, watch_budget, self) != 0) {
        hd_fail_internal(error, "cannot start a thread to watch Z3");
        return HD_SAT_FAILED;
    }
    Z3_ast *assumptions = HD_NEW(Z3_ast, call->assumption_count);
    for (int i = 0; i < call->assumption_count; i++)
        assumptions[i] = term_of(self, call->assumptions[i]);
    const Z3_lbool status = Z3_solver_check_assumptions(
        self->context, self->solver, (unsigned)call->assumption_count, assumptions);
    free(assumptions);
    pthread_mutex_lock(&self->lock);
    self->in_call = false;
    pthread_cond_signal(&self->call_ended);
    pthread_mutex_unlock(&self->lock);
    pthread_join(watcher, NULL);

    if (status == Z3_L_UNDEF || hd_budget_spent(self->setup.budget))
        return HD_SAT_PAUSED;
    if (status == Z3_L_FALSE)
        return HD_SAT_UNSATISFIABLE;
    read_model(model, self);
    return HD_SAT_SATISFIABLE;
}

static bool failed(void *solver, int assumption)
{
    adapter *self = solver;
    Z3_ast wanted = term_of(self, assumption);
    Z3_ast_vector core = Z3_solver_get_unsat_core(self->context, self->solver);
    Z3_ast_vector_inc_ref(self->context, core);
    bool found = false;
    for (unsigned i = 0; !found && i < Z3_ast_vector_size(self->context, core); i++)
        found = Z3_is_eq_ast(self->context, Z3_ast_vector_get(self->context, core, i), wanted);
    Z3_ast_vector_dec_ref(self->context, core);
    return found;
}

static void finish(void *solver)
{
    adapter *self = solver;
    Z3_solver_dec_ref(self->context, self->solver);
    Z3_del_context(self->context);
    pthread_cond_destroy(&self->call_ended);
    pthread_mutex_destroy(&self->lock);
    HD_CLEAR(&self->variables);
    free(self);
}

const hd_sat_backend hd_sat_z3 = {"sat:z3", start, add, solve, failed, finish};
