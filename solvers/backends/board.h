/* Where the jobs of a race find the work that they have in common. A job pins up its work under a
 * key that says all about it, and a job with an equal key gets that work in place of its own. */
#ifndef HD_SOLVERS_BACKENDS_BOARD_H
#define HD_SOLVERS_BACKENDS_BOARD_H

#include "base/vector.h"

typedef struct hd_board hd_board;

hd_board *hd_board_new(void);
/* Once all jobs have left. */
void hd_board_free(hd_board *board);

/* Returns the work that is up under this key, or else pins up `work` and returns that. */
void *hd_board_join(hd_board *board, const hd_ints *key, void *work);
/* Once for each join. The last job to leave gets true, and frees the work. */
bool hd_board_leave(hd_board *board, const void *work);

#endif
