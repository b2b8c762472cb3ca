#include "solvers/subdivision/formula/lazy.h"

#include "base/partition.h"
#include "encode/subdivision/edge_count.h"
#include "solvers/subdivision/formula/crossings.h"
#include "solvers/subdivision/formula/flatten.h"
#include "solvers/subdivision/formula/holes.h"
#include "solvers/subdivision/formula/joint_formula.h"

enum {
    MOST_FOR_ALL_CUTS = 6,
    MOST_VERTICES = 1 << 20,
    MOST_PAIRS = 4000000,
    CONFLICTS_A_CALL = 1000,
    EFFORT_A_MODEL = 5,
    EFFORT_BEFORE_FLANKS = 100, /* an easy instance is done before they would pay */
    BARREN_CALLS_BEFORE_CUBES = 10,
    MOST_FLANKED_VERTICES = 20
};

struct hd_lazy {
    hd_joint_formula *joint;
    hd_complex_formula *formula; /* the joint one's: lock that first */
    bool shared;
    hd_cnf copy; /* of a shared formula, for the solver to read without the lock */
    hd_sat *sat;
    int cube; /* the last that was taken */
    int vertex_count;
    hd_regions asked;
    HD_VECTOR(hd_region) regions;
    hd_ints all_vertices;
    int64_t effort_spent;
    int64_t barren_calls; /* that ended without a model */
    hd_random random;
    hd_budget *budget;
};

static void encode_first_cuts(hd_lazy *self, hd_region region)
{
    const hd_ints *members = region.members;
    hd_ints part = {0};
    if (members->count > MOST_FOR_ALL_CUTS) {
        for (int i = 0; i < members->count && !hd_budget_spent(self->budget); i++)
            hd_encode_cut(self->formula, region, &(hd_ints){&members->at[i], 1, 1});
        return;
    }
    for (unsigned chosen = 1; chosen < 1U << (members->count - 1); chosen++) {
        part.count = 0;
        for (int i = 0; i < members->count; i++)
            if (chosen >> i & 1)
                HD_PUSH(&part, members->at[i]);
        hd_encode_cut(self->formula, region, &part);
    }
    HD_CLEAR(&part);
}

static bool fits(const hd_lazy *self)
{
    double pairs = 0;
    for (int r = 0; r < self->regions.count; r++)
        pairs += 0.5 * self->regions.at[r].members->count * self->regions.at[r].members->count;
    return self->vertex_count <= MOST_VERTICES && pairs <= MOST_PAIRS;
}

static const hd_cnf *watched(const hd_lazy *self)
{
    return self->shared ? &self->copy : &self->formula->cnf;
}

static bool may_be_flanked(const hd_lazy *self)
{
    return self->asked == HD_REGIONS_CONNECTED && self->vertex_count >= 4 &&
           self->vertex_count <= MOST_FLANKED_VERTICES;
}

static void encode_start(hd_lazy *self)
{
    self->formula->cnf.too_large = !fits(self);
    for (int r = 0; r < self->regions.count && !self->formula->cnf.too_large; r++)
        encode_first_cuts(self, self->regions.at[r]);
    if (!self->formula->cnf.too_large)
        self->joint->ladders =
            hd_encode_edge_count(self->formula, self->regions.at, self->regions.count,
                                 may_be_flanked(self), &self->random);
}

hd_lazy *hd_lazy_new(const hd_set_system *system, hd_regions asked, const hd_options *options,
                     hd_budget *budget)
{
    hd_lazy *self = HD_NEW(hd_lazy, 1);
    *self = (hd_lazy){.joint = hd_joint_formula_new(options->certify),
                      .cube = HD_WHOLE_FORMULA,
                      .vertex_count = system->vertex_count,
                      .asked = asked,
                      .random = {(uint64_t)options->seed},
                      .budget = budget};
    for (int s = 0; s < system->sets.count; s++)
        HD_PUSH(&self->regions, (hd_region){&system->sets.at[s], system->hyperedges.at[s]});
    for (int v = 0; asked == HD_REGIONS_COMPACT && v < system->vertex_count; v++)
        HD_PUSH(&self->all_vertices, v);
    if (self->all_vertices.count > 1)
        HD_PUSH(&self->regions, (hd_region){&self->all_vertices, HD_ALL_VERTICES});
    self->formula = &self->joint->formula;
    encode_start(self);
    self->shared =
        options->jobs > 1 && options->board && !options->external && self->joint->ladders.count > 0;
    if (self->shared) {
        self->joint = hd_joint_formula_share(self->joint, options->board, system, asked);
        self->formula = &self->joint->formula;
    }
    self->sat = hd_sat_new(watched(self), options, budget);
    hd_sat_prefer_false(self->sat);
    hd_sat_seldom_restart(self->sat);
    return self;
}

void hd_lazy_free(hd_lazy *self)
{
    if (!self)
        return;
    hd_sat_free(self->sat);
    hd_cnf_clear(&self->copy);
    hd_joint_formula_leave(self->joint);
    HD_CLEAR(&self->regions);
    HD_CLEAR(&self->all_vertices);
    free(self);
}

/* Adds a cut for each part of the region, if it has several. Returns whether it has. */
static bool learn_cuts(hd_lazy *self, hd_region region, hd_partition *parts)
{
    if (parts->classes == 1)
        return false;
    hd_lists by_root = hd_lists_new(parts->size);
    for (int i = 0; i < parts->size; i++)
        HD_PUSH(&by_root.at[hd_partition_root(parts, i)], region.members->at[i]);
    for (int i = 0, left = parts->classes == 2 ? 1 : parts->classes; left > 0; i++)
        if (by_root.at[i].count > 0) {
            if (!hd_budget_spent(self->budget))
                hd_encode_cut(self->formula, region, &by_root.at[i]);
            left--;
        }
    hd_lists_clear(&by_root);
    return true;
}

/* Joins the region's members along the given edges. Those that join two parts go into `chosen`,
 * unless that is NULL. */
static void join_along(hd_partition *parts, hd_lists *chosen, const hd_ints *members,
                       const hd_lists *neighbours)
{
    for (int i = 0; i < members->count && parts->classes > 1; i++) {
        const int u = members->at[i];
        for (int k = 0; k < neighbours->at[u].count; k++) {
            const int v = neighbours->at[u].at[k], j = v > u ? hd_ints_search(members, v) : -1;
            if (j >= 0 && hd_partition_join(parts, i, j) && chosen)
                HD_PUSH(&chosen->at[u], v);
        }
    }
}

/* Picks from the graph only what the regions need, the small regions first: what is learnt from
 * such a support bears on more models. Returns false, with new cuts, if the graph is no support. */
static bool choose_support(hd_graph *support, hd_lazy *self, const hd_graph *graph)
{
    hd_lists neighbours = hd_graph_neighbours(graph), chosen = hd_lists_new(self->vertex_count);
    bool connected = true;
    for (int r = 0; r < self->regions.count; r++) {
        const hd_region region = self->regions.at[r];
        hd_partition parts = hd_partition_new(region.members->count);
        join_along(&parts, NULL, region.members, &chosen);
        join_along(&parts, &chosen, region.members, &neighbours);
        connected = !learn_cuts(self, region, &parts) && connected;
        hd_partition_clear(&parts);
    }
    *support = (hd_graph){.vertex_count = self->vertex_count};
    for (int u = 0; u < chosen.count; u++)
        for (int k = 0; k < chosen.at[u].count; k++)
            hd_graph_add(support, u, chosen.at[u].at[k]);
    hd_lists_clear(&chosen);
    hd_lists_clear(&neighbours);
    return connected;
}

static bool plan_simple_regions(hd_graph *plan, hd_lazy *self, const hd_complex *complex)
{
    if (hd_learn_crossings(self->formula, &complex->graph, &self->random, self->budget) ||
        !hd_complex_flatten(plan, self->formula, complex))
        return false;
    int holes = 0;
    for (int r = 0; r < self->regions.count && !hd_budget_spent(self->budget); r++)
        holes += hd_learn_holes(self->formula, complex, self->regions.at[r]);
    const bool simple = holes == 0 && !hd_budget_spent(self->budget);
    if (!simple)
        hd_graph_clear(plan);
    return simple;
}

/* Makes a plan of the model, or adds clauses that the model breaks. */
static bool plan_or_learn(hd_graph *plan, hd_lazy *self)
{
    hd_complex complex =
        hd_complex_of_model(self->formula, hd_sat_model(self->sat), watched(self)->variable_count);
    complex.graph.vertex_count = self->vertex_count;
    hd_graph support;
    bool ok = choose_support(&support, self, &complex.graph) &&
              !hd_learn_crossings(self->formula, &support, &self->random, self->budget);
    if (ok && self->asked == HD_REGIONS_CONNECTED)
        *plan = hd_graph_copy(&support);
    else if (ok)
        ok = plan_simple_regions(plan, self, &complex);
    hd_graph_clear(&support);
    hd_complex_clear(&complex);
    return ok;
}

static void spend(hd_lazy *self, int effort)
{
    self->effort_spent += effort;
    if (self->effort_spent >= EFFORT_BEFORE_FLANKS && may_be_flanked(self) &&
        !self->joint->flanked) {
        hd_encode_flanks(self->formula, self->vertex_count);
        self->joint->flanked = true;
    }
}

/* While models keep coming there may well be a drawing, and a cube could keep the solver from it.
 */
static void note_barren_call(hd_lazy *self)
{
    spend(self, CONFLICTS_A_CALL);
    if (++self->barren_calls == BARREN_CALLS_BEFORE_CUBES)
        hd_joint_formula_split(self->joint);
}

static void update_copy(hd_cnf *copy, const hd_cnf *cnf)
{
    copy->too_large = cnf->too_large;
    copy->variable_count = cnf->variable_count;
    copy->clause_count = cnf->clause_count;
    while (copy->literals.count < cnf->literals.count)
        HD_PUSH(&copy->literals, cnf->literals.at[copy->literals.count]);
}

/* One short call of the solver, on a cube that is still open. The lock is given up meanwhile. */
static hd_sat_status solve_cube(hd_lazy *self, hd_error *error)
{
    hd_joint_formula *joint = self->joint;
    if (self->shared)
        update_copy(&self->copy, &self->formula->cnf);
    self->cube = hd_cubes_take(&joint->cubes, self->cube);
    hd_ints cube = hd_cube_literals(&joint->ladders, self->cube);
    pthread_mutex_unlock(&joint->lock);
    const hd_sat_status status =
        hd_sat_solve(self->sat, &(hd_sat_call){cube.at, cube.count, CONFLICTS_A_CALL}, error);
    pthread_mutex_lock(&joint->lock);
    HD_CLEAR(&cube);
    hd_cubes_put_back(&joint->cubes, self->cube);
    return status;
}

/* With the lock held. HD_SAT_PAUSED if there is more to do. */
static hd_sat_status take_step(hd_graph *plan, hd_lazy *self, hd_error *error)
{
    hd_cubes *cubes = &self->joint->cubes;
    const hd_sat_status status = solve_cube(self, error);
    if (status == HD_SAT_STOPPED || status == HD_SAT_FAILED)
        return status;
    /* Another job may be reading a refuted formula. One that another job has cut short is no
     * evidence, and stops the next call. */
    if (cubes->all_refuted || self->formula->cnf.too_large)
        return HD_SAT_PAUSED;
    if (status == HD_SAT_UNSATISFIABLE)
        hd_cubes_refute(cubes, self->cube);
    else if (status == HD_SAT_PAUSED)
        note_barren_call(self);
    else if (plan_or_learn(plan, self))
        return HD_SAT_SATISFIABLE;
    else
        spend(self, EFFORT_A_MODEL + self->formula->cnf.variable_count / 100);
    return HD_SAT_PAUSED;
}

hd_sat_status hd_lazy_run(hd_graph *plan, hd_lazy *self, int64_t effort, hd_error *error)
{
    const hd_cubes *cubes = &self->joint->cubes;
    const int64_t start = self->effort_spent;
    hd_sat_status status = HD_SAT_PAUSED;
    pthread_mutex_lock(&self->joint->lock);
    while (status == HD_SAT_PAUSED && !cubes->all_refuted && self->effort_spent - start < effort)
        status = take_step(plan, self, error);
    if (status == HD_SAT_PAUSED && cubes->all_refuted)
        status = HD_SAT_UNSATISFIABLE;
    pthread_mutex_unlock(&self->joint->lock);
    return status;
}

void hd_lazy_split(hd_lazy *self)
{
    pthread_mutex_lock(&self->joint->lock);
    hd_joint_formula_split(self->joint);
    pthread_mutex_unlock(&self->joint->lock);
}

bool hd_lazy_has_cubes(const hd_lazy *self)
{
    return self->cube != HD_WHOLE_FORMULA;
}

const hd_cnf *hd_lazy_formula(const hd_lazy *self)
{
    return &self->formula->cnf;
}

const hd_sat *hd_lazy_solver(const hd_lazy *self)
{
    return self->sat;
}
