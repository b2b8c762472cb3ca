#include "solvers/subdivision/formula/joint_formula.h"

#include "encode/cnf/witness.h"

hd_joint_formula *hd_joint_formula_new(bool witnessed)
{
    hd_joint_formula *self = HD_NEW(hd_joint_formula, 1);
    self->formula.cnf.witnessed = witnessed;
    pthread_mutex_init(&self->lock, NULL);
    return self;
}

static void discard(hd_joint_formula *self)
{
    pthread_mutex_destroy(&self->lock);
    hd_lists_clear(&self->ladders);
    hd_complex_formula_clear(&self->formula);
    hd_cubes_clear(&self->cubes);
    free(self);
}

/* All that a clause or its witness depends on. */
static hd_ints key_of(const hd_set_system *system, hd_regions asked, bool witnessed)
{
    hd_ints key = hd_ints_from((const int[]){(int)asked, witnessed, system->vertex_count}, 3);
    for (int s = 0; s < system->sets.count; s++) {
        HD_PUSH(&key, system->hyperedges.at[s]);
        HD_PUSH(&key, system->sets.at[s].count);
        for (int i = 0; i < system->sets.at[s].count; i++)
            HD_PUSH(&key, system->sets.at[s].at[i]);
    }
    return key;
}

hd_joint_formula *hd_joint_formula_share(hd_joint_formula *own, hd_board *board,
                                         const hd_set_system *system, hd_regions asked)
{
    own->board = board;
    hd_ints key = key_of(system, asked, own->formula.cnf.witnessed);
    hd_joint_formula *joint = hd_board_join(board, &key, own);
    HD_CLEAR(&key);
    if (joint != own)
        discard(own);
    return joint;
}

void hd_joint_formula_leave(hd_joint_formula *self)
{
    if (!self->board || hd_board_leave(self->board, self))
        discard(self);
}

void hd_joint_formula_split(hd_joint_formula *self)
{
    if (self->ladders.count == 0 || self->cubes.states.count > 0 || self->cubes.all_refuted)
        return;
    hd_cubes_split(&self->cubes, &self->ladders);
    for (int i = 0; i < self->ladders.count; i++)
        hd_cnf_note(&self->formula.cnf, "ladder", self->ladders.at[i].at,
                    self->ladders.at[i].count);
}
