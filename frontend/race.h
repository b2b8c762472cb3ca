/* Several jobs on one instance, each in a thread. The first runs the method that was asked for.
 * Beside `auto`, the second runs the solver alone, and the rest run `auto` with other seeds.
 * Jobs that come to the same formula may share its work, through the board in their options. */
#ifndef HD_FRONTEND_RACE_H
#define HD_FRONTEND_RACE_H

#include "frontend/question.h"

/* As the question's `solve`, with the task's number of jobs. It ends when one of them has decided,
 * or when the first gives up. */
bool hd_race(hd_outcome *outcome, const hd_question *question, const hd_task *task,
             hd_error *error);

#endif
