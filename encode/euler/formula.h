/* A cluster has a drawing exactly if crossings can be chosen and joined by arcs so that each face
 * and each curve is one cycle, with two crossings fewer than faces. check/euler/rules.c judges the
 * witnesses. */
#ifndef HD_ENCODE_EULER_FORMULA_H
#define HD_ENCODE_EULER_FORMULA_H

#include "encode/cnf/cnf.h"
#include "encode/euler/crossings.h"

/* Makes the variables, and says that the crossings are joined up and leave no face out. */
void hd_encode_gluing(hd_cnf *cnf, hd_crossings *crossings);

/* Adds clauses against what is still wrong with a model, and says whether anything is. */
bool hd_encode_gluing_faults(hd_cnf *cnf, const hd_crossings *crossings, const bool *model);

/* Rules out all such faults at once. It has no witnesses. */
void hd_encode_gluing_sphere(hd_cnf *cnf, const hd_crossings *crossings);

#endif
